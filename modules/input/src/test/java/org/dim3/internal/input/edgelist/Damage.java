package org.dim3.internal.input.edgelist;

import java.util.List;
import java.util.Random;

/** Random edits, of the kind that tell readers apart. */
public final class Damage {
    private static final List<String> PIECES = List.of(
            "",
            ",",
            ";",
            " ",
            "\n",
            "\"",
            "#",
            "%",
            "<[",
            "]>",
            "[",
            "]",
            "{",
            "'",
            "*",
            "?",
            "-",
            ".",
            ":",
            "0",
            "99999999999999",
            "e300",
            "e-300",
            "inf",
            "NA",
            " BC");

    private Damage() {}

    public static String to(String sound, Random random) {
        StringBuilder text = new StringBuilder(sound);
        for (int edit = random.nextInt(3); edit >= 0; edit--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())));
        }
        return text.toString();
    }
}
