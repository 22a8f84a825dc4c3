package org.dim3.internal.nbm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks the packaged .nbm: what the plugin portal asks for, and what lets one file load in Gephi 0.10 and 0.11. */
class PluginFileIT {
    private static final List<Path> JARS = new ArrayList<>();
    private static Path module;
    private static Attributes manifest;
    private static String info;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        Path plugin = Path.of(System.getProperty("plugin.file"));
        for (Map.Entry<String, byte[]> file : filesIn(plugin).entrySet()) {
            if (file.getKey().endsWith(".jar")) {
                JARS.add(Files.write(folder.resolve(Path.of(file.getKey()).getFileName()), file.getValue()));
            }
        }
        info = new String(filesIn(plugin).get("Info/info.xml"), UTF_8);
        module = folder.resolve("org-dim3.jar");
        try (JarFile jar = new JarFile(module.toFile())) {
            manifest = jar.getManifest().getMainAttributes();
        }
    }

    @Test
    void hasWhatThePortalAsksFor() {
        assertThat(manifest.getValue("OpenIDE-Module-Name")).isEqualTo("DIM3");
        assertThat(manifest.getValue("OpenIDE-Module-Display-Category")).isEqualTo("Metric");
        assertThat(manifest.getValue("OpenIDE-Module-Short-Description")).contains("Communities");
        assertThat(manifest.getValue("OpenIDE-Module-Long-Description")).contains("Blockmodel");
        assertThat(info).containsPattern("moduleauthor=\"\\w").contains("Apache License", "needsrestart=\"true\"");
    }

    @Test
    void exposesOnlyThePublicApi() {
        assertThat(listed(manifest, "Public-Packages"))
                .containsExactlyInAnyOrder("org.dim3.core.*", "org.dim3.gephi.*");
    }

    @Test
    void everyBundledLibraryIsCreditedAndCarriesItsLicence() throws IOException {
        Map<String, byte[]> ours = filesIn(module);
        assertThat(ours).containsKey("META-INF/LICENSE");
        for (Path jar : JARS) {
            String name = jar.getFileName().toString();
            if (!name.contains("dim3")) {
                assertThat(new String(ours.get("META-INF/NOTICE"), UTF_8)).contains(name);
                assertThat(filesIn(jar).keySet()).anyMatch(file -> file.startsWith("META-INF/LICENSE"));
            }
        }
    }

    @Test
    void dependsOnMinimumVersionsOfModulesThatGephiKeeps() {
        assertThat(listed(manifest, "Module-Dependencies"))
                .isNotEmpty()
                .allMatch(dependency -> dependency.matches("[\\w./]+ > [\\d.]+"))
                .noneMatch(dependency -> dependency.matches("org\\.gephi\\.(visualization|desktop).*"));
    }

    @Test
    void noClassNamesALibraryThatGephiReplaces() throws IOException {
        for (Path jar : JARS) {
            filesIn(jar).forEach((name, bytes) -> {
                if (name.endsWith(".class")) {
                    String constants = new String(bytes, ISO_8859_1);
                    assertThat(Stream.of("org/joda", "pdfbox", "fontbox").anyMatch(constants::contains))
                            .as("%s refers to Joda-Time or PDFBox", name)
                            .isFalse();
                }
            });
        }
    }

    @Test
    void bundlesNothingThatGephiExposesAndNoTestCode() throws IOException {
        assertThat(bundledPackages())
                .contains("org.dim3.core")
                .noneMatch(exposedPackages().asMatchPredicate())
                .noneMatch(name -> name.matches("org\\.dim3\\.internal\\.(driver|opener|nbm|cli)"));
    }

    /** The Toolkit has one class path, so its tests cannot see a package that Gephi's module system would hide. */
    @Test
    void everyPackageItUsesIsVisibleInsideGephi() throws IOException {
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output, true);
        for (Path jar : JARS) {
            if (jar.getFileName().toString().startsWith("dim3-")) {
                assertThat(ToolProvider.findFirst("jdeps").orElseThrow().run(writer, writer, jar.toString()))
                        .as("jdeps: %s", output)
                        .isZero();
            }
        }
        Set<String> outsideTheJdk = Pattern.compile("-> (\\w+\\.\\S+) +not found")
                .matcher(output.toString())
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
        assertThat(outsideTheJdk).contains("org.apache.commons.rng");
        outsideTheJdk.removeAll(bundledPackages());
        outsideTheJdk.removeIf(exposedPackages().asMatchPredicate());
        // The JVM skips an annotation whose class it cannot find.
        outsideTheJdk.remove("org.jspecify.annotations");
        assertThat(outsideTheJdk)
                .as("packages whose module is not a dependency in nbm/pom.xml")
                .isEmpty();
    }

    private static Set<String> bundledPackages() throws IOException {
        List<String> names = new ArrayList<>();
        for (Path jar : JARS) {
            names.addAll(filesIn(jar).keySet());
        }
        return names.stream()
                .filter(name -> name.endsWith(".class") && name.contains("/"))
                .map(name -> name.substring(0, name.lastIndexOf('/')).replace('/', '.'))
                .collect(Collectors.toSet());
    }

    /** Matches the public packages of the modules that the plugin depends on. */
    private static Pattern exposedPackages() throws IOException {
        Set<String> dependencies = listed(manifest, "Module-Dependencies").stream()
                .map(dependency -> dependency.split(" ")[0])
                .collect(Collectors.toSet());
        List<String> exposed = new ArrayList<>();
        for (URL url : Collections.list(PluginFileIT.class.getClassLoader().getResources(JarFile.MANIFEST_NAME))) {
            try (InputStream in = url.openStream()) {
                Attributes other = new Manifest(in).getMainAttributes();
                if (dependencies.contains(other.getValue("OpenIDE-Module"))) {
                    exposed.addAll(listed(other, "Public-Packages"));
                }
            }
        }
        return Pattern.compile(exposed.stream()
                .map(name -> Pattern.quote(name.replaceAll("\\.\\*+$", "")) + (name.endsWith("**") ? "(\\..*)?" : ""))
                .collect(Collectors.joining("|")));
    }

    private static List<String> listed(Attributes attributes, String name) {
        return Stream.of(attributes.getValue("OpenIDE-Module-" + name).split(","))
                .map(String::trim)
                .collect(Collectors.toList());
    }

    private static Map<String, byte[]> filesIn(Path archive) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                files.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        return files;
    }
}
