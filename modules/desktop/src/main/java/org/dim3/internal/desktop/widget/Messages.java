package org.dim3.internal.desktop.widget;

import java.text.MessageFormat;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dim3.internal.model.settings.Setting;
import org.dim3.internal.model.settings.SettingList;
import org.openide.util.NbBundle;

/** The words of the interface, from Bundle.properties. */
public final class Messages {
    private static final ResourceBundle BUNDLE = NbBundle.getBundle("org.dim3.internal.desktop.Bundle");
    private static final Pattern FLAG_AND_FIELD = Pattern.compile("--[a-z][-\\w ]* \\(in Gephi: ([^)]+)\\)");

    private static final Pattern FLAG_OR_PLACE = Pattern.compile("\\(--[a-z][^(),]*, or ([^()]+) in Gephi\\)");
    private static final Pattern PLACE = Pattern.compile(" \\([^()]+ in Gephi\\)");
    private static final Pattern FLAG = Pattern.compile("(?<![\\w-])(--[a-z][a-z-]*)( [a-z0-9]+)?");

    private Messages() {}

    /** A text with arguments is a {@link MessageFormat} pattern. */
    public static String of(String key, Object... arguments) {
        String text = BUNDLE.getString(key);
        return arguments.length == 0 ? text : MessageFormat.format(text, arguments);
    }

    public static boolean has(String key) {
        return BUNDLE.containsKey(key);
    }

    /** A message names a flag and then, in brackets, the field that does the same in Gephi. This keeps the field. */
    public static String forDesktop(String message) {
        String fields = FLAG_OR_PLACE
                .matcher(FLAG_AND_FIELD.matcher(message).replaceAll("\"$1\""))
                .replaceAll("($1)");
        return FLAG.matcher(PLACE.matcher(fields).replaceAll(""))
                .replaceAll(flag -> Matcher.quoteReplacement(asField(flag)))
                .replace("pass \"", "change \"");
    }

    /** The field and the choice that do what a flag does. The word after the flag may be its value, or just the next word. */
    private static String asField(MatchResult flag) {
        String next = Objects.requireNonNullElse(flag.group(2), "");
        for (Setting<?> setting : SettingList.all()) {
            String switched = setting.switches().get(flag.group(1));
            if (switched != null) {
                return '"' + setting.label() + ": " + setting.choices().getOrDefault(switched, switched) + '"' + next;
            }
            if (setting.flag().equals(flag.group(1))) {
                String value =
                        setting.choices().getOrDefault(next.strip(), next.matches(" [0-9]+") ? next.strip() : "");
                return '"' + setting.label() + (value.isEmpty() ? '"' + next : ": " + value + '"');
            }
        }
        return flag.group();
    }

    /** Our own text as a tool tip that wraps. */
    public static String tip(String key) {
        return tipOf(of(key));
    }

    public static String tipOf(String ownText) {
        return "<html><body style='width: 220px'>" + ownText;
    }
}
