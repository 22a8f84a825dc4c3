package org.dim3.internal.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.awt.Component;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The boundaries between the modules, and between the public API and the rest. */
class ArchitectureTest {
    private static final List<String> MODULES = List.of("core", "input", "output", "gephi", "desktop", "cli");
    private static final String[] PUBLIC_API = {"org.dim3.core", "org.dim3.gephi"};
    private static final String[] GEPHI = {"org.gephi..", "org.openide..", "org.netbeans.."};
    private static final JavaClasses ALL = new ClassFileImporter()
            .importPaths(MODULES.stream().map(ArchitectureTest::classesOf).collect(Collectors.toList()));

    @Test
    void modulesDependOnlyDownwards() {
        var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String module : MODULES) {
            // The command line can be built without the desktop. The whole build compiles the desktop first.
            var layer = module.equals("desktop") ? layers.optionalLayer(module) : layers.layer(module);
            layers = layer.definedBy(in(module));
        }
        layers.whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("input")
                .mayOnlyAccessLayers("core")
                .whereLayer("output")
                .mayOnlyAccessLayers("core")
                .whereLayer("gephi")
                .mayOnlyAccessLayers("core", "input", "output")
                .whereLayer("desktop")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(ALL);
    }

    /** Options are declared from the list of settings, and generate writes test networks, which no script needs. */
    @Test
    void theCommandLineUsesOnlyThePublicApi() {
        noClasses()
                .that(in("cli"))
                .and()
                .haveNameNotMatching(".*\\.(GenerateCommand|Glyphs)(\\$.*)?")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("org.dim3.internal..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages(
                                "org.dim3.internal.cli", "org.dim3.internal.model.settings")))
                .check(ALL);
    }

    /** The window shows a result from its internal form, but fits, compares, writes and draws one only as a script would. */
    @Test
    void theWindowFitsOnlyThroughThePublicApi() {
        noClasses()
                .that(in("desktop"))
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        ".*\\.(Fitter|Inputs|ResultTables|FitFolder|OutputFolder|Fitted|Matching|Pictures|Scene|Explorer)")
                .allowEmptyShould(true)
                .check(ALL);
    }

    @Test
    void theCoreKnowsNoScreenAndNoFiles() {
        noClasses()
                .that(in("core"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javax.swing..", "java.nio.file..", "java.net..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.io\\.(RandomAccess)?File.*")
                .check(ALL);
    }

    @Test
    void onlyTheInputOfGraphsAndTheFrontEndsKnowGephi() {
        noClasses()
                .that(in("core")
                        .or(in("output"))
                        .or(JavaClass.Predicates.resideInAnyPackage(
                                "..input.cells", "..input.rows", "..input.layout", "..input.plan", "..input.edgelist")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(GEPHI)
                .check(ALL);
    }

    /** Gephi's own interfaces mention panels and icons, which is all that the gephi module may do. */
    @Test
    void onlyTheDesktopMakesWindows() {
        noClasses()
                .that(DescribedPredicate.not(in("desktop")))
                .should()
                .accessClassesThat()
                .areAssignableTo(Component.class)
                .check(ALL);
    }

    @Test
    void onlyTheCommandLinePrintsOrEndsTheProcess() {
        noClasses()
                .that(DescribedPredicate.not(in("cli")))
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(ALL);
    }

    @Test
    void oneClassTakesGephisLocksAndNoneDestroysAView() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.GraphLocks(\\$.*)?")
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "it is one of Gephi's locks or destroyView",
                        access -> access.getTargetOwner().getPackageName().equals("org.gephi.graph.api")
                                && access.getName().matches("(read|write|get)Lock|destroyView")))
                .check(ALL);
    }

    @Test
    void whatIsNotPublicApiIsMarkedInternal() {
        classes()
                .that()
                .resideOutsideOfPackages(PUBLIC_API)
                .should()
                .resideInAPackage("org.dim3.internal.*..")
                .check(ALL);
    }

    @Test
    void noPackageIsSplitOverModules() {
        Map<String, Set<String>> homes = ALL.stream()
                .collect(Collectors.groupingBy(
                        JavaClass::getPackageName, Collectors.mapping(ArchitectureTest::moduleOf, Collectors.toSet())));
        assertThat(homes)
                .allSatisfy((name, modules) -> assertThat(modules).as(name).hasSize(1));
    }

    @Test
    void publicSignaturesShowNoInternalType() {
        List<JavaClass> api = ALL.stream()
                .filter(type -> List.of(PUBLIC_API).contains(type.getPackageName()) && isVisible(type))
                .collect(Collectors.toList());
        assertThat(api).extracting(JavaClass::getPackageName).contains(PUBLIC_API);
        for (JavaClass type : api) {
            assertThat(signatureTypes(type).flatMap(part -> part.getAllInvolvedRawTypes().stream()))
                    .as(type.getName())
                    .noneMatch(shown -> shown.getPackageName().startsWith("org.dim3.internal"));
        }
    }

    private static Stream<JavaType> signatureTypes(JavaClass type) {
        Stream<JavaType> supertypes = Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream());
        Stream<JavaType> fields =
                type.getFields().stream().filter(ArchitectureTest::isVisible).map(field -> field.getType());
        Stream<JavaType> methods = type.getCodeUnits().stream()
                .filter(ArchitectureTest::isVisible)
                .flatMap(unit ->
                        Stream.of(unit.getParameterTypes(), List.of(unit.getReturnType()), unit.getExceptionTypes()))
                .flatMap(List::stream);
        return Stream.of(supertypes, fields, methods).flatMap(types -> types);
    }

    private static boolean isVisible(HasModifiers element) {
        Set<JavaModifier> modifiers = element.getModifiers();
        return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
    }

    private static DescribedPredicate<JavaClass> in(String module) {
        return DescribedPredicate.describe(
                "are in the " + module + " module", type -> moduleOf(type).equals(module));
    }

    private static String moduleOf(JavaClass type) {
        String source = type.getSource().map(found -> found.getUri().toString()).orElse("");
        return MODULES.stream()
                .filter(module -> source.contains("/" + module + "/target/classes/"))
                .findFirst()
                .orElse("");
    }

    private static Path classesOf(String module) {
        return Path.of("..", module, "target", "classes").toAbsolutePath().normalize();
    }
}
