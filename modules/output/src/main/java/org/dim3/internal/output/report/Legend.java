package org.dim3.internal.output.report;

import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** The name and colour of each community. */
final class Legend {
    /** The most communities that a chart tells apart. */
    static final int CHARTED = 50;

    private final IntFunction<String> names;
    private final IntUnaryOperator colours;

    Legend(IntFunction<String> names, IntUnaryOperator colours) {
        this.names = names;
        this.colours = colours;
    }

    static Legend standard() {
        return new Legend(community -> "", Palette::rgb);
    }

    /** A name of the user's follows the number, which the tables and Gephi's columns go by. */
    String name(int community) {
        String name = names.apply(community).strip();
        String number = Integer.toString(community + 1);
        return name.isEmpty() || name.equals(number) || name.equals("Community " + number)
                ? "Community " + number
                : number + " " + Figures.label(name);
    }

    /** A sentence to end a caption with, or nothing if every community is shown. */
    static String omissions(int shown, int communities) {
        return shown == communities ? "" : " The " + shown + " largest communities are shown.";
    }

    int rgb(int community) {
        return colours.applyAsInt(community) & 0xFFFFFF;
    }
}
