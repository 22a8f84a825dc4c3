package org.dim3.internal.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.dim3.core.Hyperparameter;
import org.dim3.core.InputException;
import org.dim3.gephi.Rendering;
import org.dim3.internal.model.settings.SettingsText;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads options' values as {@link SettingsText} spells them, and says in plain words what was expected. */
final class Converters {
    private Converters() {}

    static CommandLine register(CommandLine commands) {
        return commands.registerConverter(int.class, plainly(Integer::valueOf, "a whole number"))
                .registerConverter(Integer.class, plainly(Integer::valueOf, "a whole number"))
                .registerConverter(long.class, plainly(Long::valueOf, "a whole number"))
                .registerConverter(double.class, plainly(Double::valueOf, "a number"))
                .registerConverter(Path.class, plainly(Converters::path, "the name of a file or folder"))
                .registerConverter(
                        Hyperparameter.class,
                        plainly(SettingsText::hyperparameter, "a number, or two with a comma between them"))
                .registerConverter(Rendering.Format.class, choice(Rendering.Format.class));
    }

    /** An unset shell variable must not come to mean the current folder. */
    private static Path path(String text) {
        if (text.isEmpty()) {
            throw new InvalidPathException(text, "Empty");
        }
        return Path.of(text);
    }

    private static <E extends Enum<E>> ITypeConverter<E> choice(Class<E> type) {
        return plainly(text -> SettingsText.choice(type, text), "a choice");
    }

    private static <T> ITypeConverter<T> plainly(Function<String, T> parse, String expected) {
        return text -> {
            try {
                return parse.apply(text);
            } catch (InputException e) {
                throw new TypeConversionException(e.getMessage());
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException("'" + text + "' is not " + expected);
            }
        };
    }

    /** The spellings of an option's choices, for help and completion. Picocli wants a class for each option. */
    abstract static class Choices implements Iterable<String> {
        private final List<Enum<?>[]> groups;

        Choices(Enum<?>[]... groups) {
            this.groups = List.of(groups);
        }

        @Override
        public Iterator<String> iterator() {
            return groups.stream()
                    .flatMap(Arrays::stream)
                    .map(SettingsText::name)
                    .iterator();
        }
    }
}
