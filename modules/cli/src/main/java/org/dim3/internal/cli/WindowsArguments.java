package org.dim3.internal.cli;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Splits a Windows command line as the C runtime does, for dim3.cmd, which hands it over in the environment. */
final class WindowsArguments {
    private WindowsArguments() {}

    /** Windows leaves wildcards to the program. Those outside quotation marks are expanded. */
    static List<String> split(String line) {
        List<String> arguments = new ArrayList<>();
        for (int at = 0; at < line.length(); at++) {
            if (!isBlank(line.charAt(at))) {
                at = take(line, at, arguments);
            }
        }
        return arguments;
    }

    /** Returns where the argument ends. */
    private static int take(String line, int start, List<String> arguments) {
        StringBuilder argument = new StringBuilder();
        boolean quoted = false;
        boolean wild = false;
        int slashes = 0;
        int at = start;
        for (; at < line.length() && (quoted || !isBlank(line.charAt(at))); at++) {
            char next = line.charAt(at);
            if (next != '"') {
                argument.append(next);
                wild |= !quoted && (next == '*' || next == '?');
            } else if (slashes == 1 && quoted && (at + 1 == line.length() || isBlank(line.charAt(at + 1)))) {
                // Completion writes a folder as "my data\", which the C runtime would take for an escaped quote.
                quoted = false;
            } else {
                argument.setLength(argument.length() - (slashes + 1) / 2);
                if (slashes % 2 == 1) {
                    argument.append('"');
                } else if (quoted && line.startsWith("\"", at + 1)) {
                    argument.append('"');
                    at++;
                } else {
                    quoted = !quoted;
                }
            }
            slashes = next == '\\' ? slashes + 1 : 0;
        }
        arguments.addAll(wild ? matches(argument.toString()) : List.of(argument.toString()));
        return at;
    }

    private static boolean isBlank(char character) {
        return character == ' ' || character == '\t';
    }

    /** A pattern that matches nothing stays as it is, and is reported as a missing file. */
    private static List<String> matches(String pattern) {
        String folder = pattern.substring(0, Math.max(pattern.lastIndexOf('\\'), pattern.lastIndexOf('/')) + 1);
        String glob = pattern.substring(folder.length()).replaceAll("[\\[\\]{}]", "\\\\$0");
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(folder + "."), glob)) {
            files.forEach(file -> names.add(folder + file.getFileName()));
        } catch (IOException | InvalidPathException e) {
            return List.of(pattern);
        }
        Collections.sort(names);
        return names.isEmpty() ? List.of(pattern) : names;
    }
}
