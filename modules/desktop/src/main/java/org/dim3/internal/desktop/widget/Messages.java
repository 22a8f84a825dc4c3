package org.dim3.internal.desktop.widget;

import java.text.MessageFormat;
import java.util.ResourceBundle;
import java.util.regex.Pattern;
import org.openide.util.NbBundle;

/** The words of the interface, from Bundle.properties. */
public final class Messages {
    private static final ResourceBundle BUNDLE = NbBundle.getBundle("org.dim3.internal.desktop.Bundle");
    private static final Pattern FLAG_AND_FIELD = Pattern.compile("--[a-z][-\\w ]* \\(in Gephi: ([^)]+)\\)");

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
        return FLAG_AND_FIELD.matcher(message).replaceAll("\"$1\"").replace("pass \"", "change \"");
    }

    /** Our own text as a tool tip that wraps. */
    public static String tip(String key) {
        return tipOf(of(key));
    }

    public static String tipOf(String ownText) {
        return "<html><body style='width: 220px'>" + ownText;
    }
}
