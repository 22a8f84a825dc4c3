package org.dim3.internal.model.settings;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dim3.core.DateOrder;
import org.dim3.core.Direction;
import org.dim3.core.Hyperparameter;
import org.dim3.core.InputException;
import org.dim3.core.IntervalEnds;
import org.dim3.core.Level;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.core.Structure;

/** Settings as named text values. Preferences, projects and summary.json store these names, so they never change. */
public final class SettingsText {
    private static final List<Field> FIELDS = List.of(
            field("direction", Settings::direction, Settings::withDirection, text -> choice(Direction.class, text)),
            field("timeColumn", Settings::timeColumn, Settings::withTimeColumn, text -> text),
            field("window", Settings::window, Settings::withWindow, text -> text),
            field("snapshots", Settings::snapshots, Settings::withSnapshots, Integer::valueOf),
            field(
                    "intervalEnds",
                    Settings::intervalEnds,
                    Settings::withIntervalEnds,
                    text -> choice(IntervalEnds.class, text)),
            field("dateOrder", Settings::dateOrder, Settings::withDateOrder, text -> choice(DateOrder.class, text)),
            field("minWeight", Settings::minWeight, Settings::withMinWeight, Double::valueOf),
            field("weightsAsCounts", Settings::weightsAsCounts, Settings::withWeightsAsCounts, Boolean::valueOf),
            field("visibleOnly", Settings::visibleOnly, Settings::withVisibleOnly, Boolean::valueOf),
            field("sampler", Settings::sampler, Settings::withSampler, text -> choice(Sampler.class, text)),
            field("communities", Settings::communities, Settings::withCommunities, Integer::valueOf),
            field("structure", Settings::structure, Settings::withStructure, text -> choice(Structure.class, text)),
            field("level", Settings::level, Settings::withLevel, text -> choice(Level.class, text)),
            field("seed", Settings::seed, Settings::withSeed, Long::valueOf),
            field("chains", Settings::chains, Settings::withChains, Integer::valueOf),
            field("sweeps", Settings::sweeps, Settings::withSweeps, Integer::valueOf),
            field("threads", Settings::threads, Settings::withThreads, Integer::valueOf),
            field("holdOut", Settings::holdOut, Settings::withHoldOut, Double::valueOf),
            field("gamma", Settings::gamma, Settings::withGamma, SettingsText::hyperparameter),
            field("concentration", Settings::concentration, Settings::withConcentration, SettingsText::hyperparameter),
            field("stickiness", Settings::stickiness, Settings::withStickiness, SettingsText::hyperparameter),
            field("lambda1", Settings::lambda1, Settings::withLambda1, Double::valueOf),
            field("lambda2", Settings::lambda2, Settings::withLambda2, Double::valueOf),
            field("columnPrefix", Settings::columnPrefix, Settings::withColumnPrefix, text -> text),
            field("weightColumns", Settings::weightColumns, Settings::withWeightColumns, Integer::valueOf));

    private SettingsText() {}

    public static Map<String, String> write(Settings settings) {
        Map<String, String> values = new LinkedHashMap<>();
        FIELDS.forEach(field -> values.put(field.name, field.get.apply(settings)));
        return values;
    }

    /** Missing names keep their defaults and unknown ones are ignored, so any release reads any other's settings. */
    public static Settings read(Map<String, String> values) {
        Settings settings = Settings.defaults();
        for (Field field : FIELDS) {
            String text = values.get(field.name);
            try {
                settings = text == null ? settings : field.set.apply(settings, text);
            } catch (NumberFormatException e) {
                throw new InputException("The setting " + field.name + " needs a number, not '" + text + "'.", e);
            }
        }
        return settings;
    }

    /** MTV_GIBBS is written mtv-gibbs. */
    public static String name(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> E choice(Class<E> type, String text) {
        E[] choices = type.getEnumConstants();
        for (E choice : choices) {
            if (name(choice).equalsIgnoreCase(text.trim())) {
                return choice;
            }
        }
        String names = Arrays.stream(choices).map(SettingsText::name).collect(Collectors.joining(", "));
        throw new InputException("'" + text + "' is not one of " + names + ".");
    }

    /** One number fixes the hyperparameter; two, with a comma between them, are its prior. */
    public static Hyperparameter hyperparameter(String text) {
        int comma = text.indexOf(',');
        return comma < 0
                ? Hyperparameter.fixed(Double.parseDouble(text))
                : Hyperparameter.prior(
                        Double.parseDouble(text.substring(0, comma)), Double.parseDouble(text.substring(comma + 1)));
    }

    private static <T> Field field(
            String name, Function<Settings, T> get, BiFunction<Settings, T, Settings> set, Function<String, T> parse) {
        return new Field(
                name,
                settings -> text(get.apply(settings)),
                (settings, text) -> set.apply(settings, parse.apply(text)));
    }

    private static String text(Object value) {
        return value instanceof Enum<?> ? name((Enum<?>) value) : value.toString();
    }

    private static final class Field {
        final String name;
        final Function<Settings, String> get;
        final BiFunction<Settings, String, Settings> set;

        Field(String name, Function<Settings, String> get, BiFunction<Settings, String, Settings> set) {
            this.name = name;
            this.get = get;
            this.set = set;
        }
    }
}
