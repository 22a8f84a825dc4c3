package org.dim3.internal.model.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.dim3.core.Hyperparameter;
import org.dim3.core.InputException;
import org.dim3.core.Settings;

/** All that is known about one setting. {@link SettingList} declares them, and every front end follows from that. */
public final class Setting<T> {
    private final String name;
    private final T defaultValue;
    private final Function<Settings, T> getter;
    private final BiFunction<Settings, T, Settings> setter;
    private final Map<Predicate<T>, String> rules = new LinkedHashMap<>();
    private final Map<String, String> choices = new LinkedHashMap<>();
    private final Map<String, String> switches = new LinkedHashMap<>();
    private Section section = Section.RUN;
    private String label = "";
    private String help = "";
    private String whenEmpty = "";
    private String flag = "";
    private String parameter = "";
    private boolean describesGraph;
    private boolean repeatable;

    /** The default also gives the type. Stored settings go by the name, so it never changes. */
    Setting(String name, T defaultValue, Function<Settings, T> getter, BiFunction<Settings, T, Settings> setter) {
        this.name = name;
        this.defaultValue = defaultValue;
        this.getter = getter;
        this.setter = setter;
    }

    Setting<T> shown(Section where, String words, String explanation) {
        section = where;
        label = words;
        help = explanation;
        return this;
    }

    Setting<T> option(String option, String parameterName) {
        flag = option;
        parameter = parameterName;
        return this;
    }

    /** A flag with no parameter, which stands for one value. */
    Setting<T> switchTo(T value, String option) {
        switches.put(option, text(value));
        return this;
    }

    Setting<T> choice(T value, String words) {
        choices.put(text(value), words);
        return this;
    }

    Setting<T> emptyMeans(String words) {
        whenEmpty = words;
        return this;
    }

    Setting<T> require(Predicate<T> valid, String rule) {
        rules.put(valid, rule);
        return this;
    }

    Setting<T> ofGraph() {
        describesGraph = true;
        return this;
    }

    Setting<T> repeatable() {
        repeatable = true;
        return this;
    }

    /** Whether the flag may be given several times, for a value that is a list with commas. */
    public boolean isRepeatable() {
        return repeatable;
    }

    public String name() {
        return name;
    }

    public Section section() {
        return section;
    }

    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    /** The default in a few words, for an empty field and for the command line's help. */
    public String defaultWords() {
        return whenEmpty.isEmpty() ? defaultText() : whenEmpty;
    }

    /** The command line's option that takes a value; empty if there is none. */
    public String flag() {
        return flag;
    }

    public String parameter() {
        return parameter;
    }

    /** The command line's options that take no value, each with the value that it stands for. */
    public Map<String, String> switches() {
        return Collections.unmodifiableMap(switches);
    }

    /** Every value, with its words for a menu; empty where the value is typed. */
    public Map<String, String> choices() {
        return Collections.unmodifiableMap(choices);
    }

    /** Whether a value is a fact about one graph, which must not be carried over to the next. */
    public boolean describesGraph() {
        return describesGraph;
    }

    public T defaultValue() {
        return defaultValue;
    }

    public String defaultText() {
        return text(defaultValue);
    }

    /** Returns the value, or throws {@link InputException} with the rule that it breaks. */
    public T checked(T value) {
        rules.forEach((valid, rule) -> {
            if (!valid.test(value)) {
                throw new InputException(rule + " (got " + value + ").");
            }
        });
        return value;
    }

    public String textIn(Settings settings) {
        return text(getter.apply(settings));
    }

    /** Throws {@link NumberFormatException} where the text is not the kind of number that {@link #expected} names. */
    public Settings apply(Settings settings, String text) {
        return setter.apply(settings, parse(text));
    }

    /** What a typed value must be, as the end of a sentence. */
    public String expected() {
        if (defaultValue instanceof Hyperparameter) {
            return "a number, or two with a comma between them";
        }
        return defaultValue instanceof Double ? "a number" : "a whole number";
    }

    @SuppressWarnings("unchecked")
    private T parse(String text) {
        Object value = text;
        if (defaultValue instanceof Enum<?>) {
            value = SettingsText.choice(((Enum<?>) defaultValue).getDeclaringClass(), text);
        } else if (defaultValue instanceof Hyperparameter) {
            value = SettingsText.hyperparameter(text);
        } else if (defaultValue instanceof Boolean) {
            value = Boolean.valueOf(text);
        } else if (defaultValue instanceof Integer) {
            value = Integer.valueOf(text);
        } else if (defaultValue instanceof Long) {
            value = Long.valueOf(text);
        } else if (defaultValue instanceof Double) {
            value = Double.valueOf(text);
        }
        return (T) value;
    }

    private String text(T value) {
        return value instanceof Enum<?> ? SettingsText.name((Enum<?>) value) : String.valueOf(value);
    }
}
