package org.dim3.internal.output.canvas;

import java.util.regex.Pattern;

/** Text and colours as SVG and HTML spell them. */
public final class Markup {
    private static final Pattern UNSAFE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\u2028-\\u202E\\u2066-\\u2069\\uFFFE\\uFFFF]");

    private Markup() {}

    /** Colons are escaped too, because Gephi takes any "file:" in a report for a picture when it saves. */
    public static String escape(String text) {
        return clean(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace(":", "&#58;");
    }

    /** Makes a space of what XML cannot hold, what breaks a line and what would reverse the text after it. */
    public static String clean(String text) {
        return UNSAFE.matcher(text).replaceAll(" ");
    }

    public static String hex(int rgb) {
        return "#" + Integer.toHexString((rgb & 0xFFFFFF) | 0x1000000).substring(1);
    }
}
