package org.dim3.internal.input.cells;

import java.util.Arrays;
import java.util.regex.Pattern;

/** What a cell says of a tie's sign, or of its being made or ended. */
public enum Polarity {
    FRIENDLY("positive|pos|friend(ly|ship)?|ally|allied|alliance|like|trust|support|cooperation"),
    HOSTILE("negative|neg|hostile|enemy|enmity|foe|rival|dislike|distrust|oppose|conflict"),
    ADDED("add(ed|ition)?|insert(ed)?|creat(ed?|ion)|form(ed|ation)|up|on|start|begin|join|follow|connect"),
    REMOVED("remov(ed?|al)|del(ete|eted|etion)?|dissol(ved?|ution)|down|off|end|stop|leave|unfollow|disconnect"),
    /** This and the next could mean either. */
    PLUS("\\+"),
    MINUS("[-\u2212\u2013]"),
    POSITIVE_NUMBER("\\+?[0-9]*[.,]?[0-9]+"),
    NEGATIVE_NUMBER("[-\u2212][0-9]*[.,]?[0-9]+"),
    EMPTY(""),
    OTHER("(?s).*");

    private final Pattern spelling;

    Polarity(String spelling) {
        this.spelling = Pattern.compile(spelling, Pattern.CASE_INSENSITIVE);
    }

    public static Polarity of(String cell) {
        return Arrays.stream(values())
                .filter(mark -> mark.spelling.matcher(cell.strip()).matches())
                .findFirst()
                .orElse(OTHER);
    }

    public boolean isNegative() {
        return this == HOSTILE || this == REMOVED || this == MINUS || this == NEGATIVE_NUMBER;
    }

    /** Whether it is a sign in any spelling. */
    public boolean isSign() {
        return isWord() || this == POSITIVE_NUMBER || this == NEGATIVE_NUMBER;
    }

    /** Whether it could say that a tie was made or ended. */
    public boolean isChange() {
        return this == ADDED || this == REMOVED || this == PLUS || this == MINUS;
    }

    /** Whether it is a sign that is written without digits. */
    public boolean isWord() {
        return this == FRIENDLY || this == HOSTILE || this == PLUS || this == MINUS;
    }
}
