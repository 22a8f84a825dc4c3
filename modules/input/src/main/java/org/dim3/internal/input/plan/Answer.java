package org.dim3.internal.input.plan;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.dim3.core.Settings;
import org.dim3.internal.model.settings.Setting;
import org.dim3.internal.model.settings.SettingList;
import org.dim3.internal.model.snapshots.Words;

/** One likely answer to a question about a table: values for some settings, to paste or to click. */
public final class Answer {
    private final Map<Setting<?>, String> values = new LinkedHashMap<>();

    private Answer() {}

    static Answer of(Setting<?> setting, String value) {
        Answer answer = new Answer();
        answer.values.put(setting, value);
        return answer;
    }

    public static Answer time(String column) {
        return of(SettingList.TIME_COLUMN, column);
    }

    static Answer ends(String source, String target) {
        Answer answer = of(SettingList.SOURCE_COLUMN, source);
        answer.values.put(SettingList.TARGET_COLUMN, target);
        return answer;
    }

    public Settings applyTo(Settings settings) {
        Settings answered = settings;
        for (Map.Entry<Setting<?>, String> value : values.entrySet()) {
            answered = value.getKey().apply(answered, value.getValue());
        }
        return answered;
    }

    /** As Gephi shows it, such as "Source: Author, Target: Title". */
    public String label() {
        return values.entrySet().stream()
                .map(value -> value.getKey().label() + ": " + Words.shortened(value.getValue()))
                .collect(Collectors.joining(", "));
    }

    /** As the command line takes it. */
    String options() {
        return values.entrySet().stream()
                .map(value -> value.getKey().flag() + " " + quoted(value.getValue()))
                .collect(Collectors.joining(" "));
    }

    /** Windows knows only double quotes, in which a Unix shell would still run what follows a dollar sign. */
    private static String quoted(String value) {
        if (value.matches("[\\p{L}\\p{N}_.,-]+")) {
            return value;
        }
        return value.matches("[^$`\"\\\\!]*") ? '"' + value + '"' : "'" + value.replace("'", "'\\''") + "'";
    }
}
