package org.dim3.internal.input.edgelist;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dim3.internal.input.cells.HeaderNames;

/** The usual names of the columns that hold nodes. */
final class Headers {
    /** Pairs of names, from the surest to the least sure. */
    private static final List<String> ENDS = List.of(
            "source target",
            "src dst|dest|tgt|trg|target",
            "source|origin destination|dest",
            "sender receiver|recipient",
            "from to",
            "ego alter",
            "citing cited",
            "tail head",
            "node1|actor1|person1|character1|author1|user1|name1|vertex1|id1|v1|n1"
                    + " node2|actor2|person2|character2|author2|user2|name2|vertex2|id2|v2|n2",
            "nodea|actora|persona|usera nodeb|actorb|personb|userb",
            "quelle ziel",
            "source cible",
            "origen destino",
            "i j",
            "u v");

    private static final List<Pattern[]> END_PATTERNS = ENDS.stream()
            .map(pair ->
                    new Pattern[] {end(pair.substring(0, pair.indexOf(' '))), end(pair.substring(pair.indexOf(' ') + 1))
                    })
            .collect(Collectors.toList());
    private static final List<String> IDS = List.of("id", "nodeid", "node", "vertex", "name", "label");

    private Headers() {}

    private static Pattern end(String names) {
        return Pattern.compile("(" + names + ")(node|user)?(id|name)?");
    }

    /** Returns the positions of the source and the target, or none. */
    static int[] ends(List<String> names) {
        List<String> keys = names.stream().map(HeaderNames::key).collect(Collectors.toList());
        for (Pattern[] pair : END_PATTERNS) {
            int source = shortest(keys, pair[0]);
            int target = shortest(keys, pair[1]);
            if (source >= 0 && target >= 0) {
                return new int[] {source, target};
            }
        }
        return new int[0];
    }

    /** Prefers "source" to "source id", and that to "source name". */
    private static int shortest(List<String> keys, Pattern pattern) {
        int found = -1;
        for (int column = 0; column < keys.size(); column++) {
            if (pattern.matcher(keys.get(column)).matches()
                    && (found < 0 || keys.get(column).length() < keys.get(found).length())) {
                found = column;
            }
        }
        return found;
    }

    static boolean ofEdges(List<String> names) {
        return ends(names).length > 0;
    }

    /** Returns the position of a node table's ids, or -1. */
    static int id(List<String> names) {
        return IDS.stream()
                .mapToInt(id -> HeaderNames.find(names, id))
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    static boolean ofNodes(List<String> names) {
        return id(names) >= 0;
    }

    /** Whether this is a node table beyond doubt, as Gephi writes one. */
    static boolean surelyOfNodes(List<String> names) {
        return !ofEdges(names)
                && HeaderNames.find(names, "id") >= 0
                && (HeaderNames.find(names, "label") >= 0 || HeaderNames.find(names, "name") >= 0 || names.size() < 3);
    }
}
