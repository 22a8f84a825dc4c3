package org.dim3.internal.output.names;

import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.model.network.Attribute;
import org.dim3.internal.output.canvas.Figures;

/** A column of the user's node table. It describes a result. */
public final class NodeAttribute {
    /** Columns that hold times or looks, and those that Gephi works out from the same ties. */
    private static final Pattern SAYS_NOTHING = Pattern.compile(
            "(?i)id|label|start|end|timeset|timestamp|interval|[xyzrgb]|colou?r|dim3[ _].*|modularity[ _]class|inferred class|component id|strongly-connected id"
                    + "|(weighted )?(in-|out-)?degree|eccentricity|.* centrality|pagerank|clustering coefficient|number of triangles");

    final String name;
    final IntFunction<String> valueOfSlot;

    /** The function gives the node's value in each slot as text, which is empty where it is unknown. */
    public NodeAttribute(String name, IntFunction<String> valueOfSlot) {
        this.name = name;
        this.valueOfSlot = valueOfSlot;
    }

    /** Those of the user's columns that are worth describing a result with. */
    public static List<NodeAttribute> of(List<Attribute> attributes, Settings settings) {
        return attributes.stream()
                .filter(attribute -> isWanted(attribute.name(), settings))
                .map(attribute -> new NodeAttribute(attribute.name(), attribute::value))
                .collect(Collectors.toList());
    }

    /** Whether a column of this title is worth reading. One that the settings ask for always is. */
    private static boolean isWanted(String title, Settings settings) {
        return title.equalsIgnoreCase(settings.nameBy())
                || !SAYS_NOTHING.matcher(title).matches();
    }

    /** Throws {@link InputException} if the settings name an attribute that is not among these. */
    public static void requireNamed(List<NodeAttribute> attributes, Settings settings) {
        String wanted = settings.nameBy();
        List<String> names =
                attributes.stream().map(attribute -> attribute.name).collect(Collectors.toList());
        if (!wanted.isEmpty()
                && !wanted.equalsIgnoreCase(Presentation.BY_MEMBERS)
                && names.stream().noneMatch(wanted::equalsIgnoreCase)) {
            throw new InputException("The nodes have no attribute '" + wanted + "' for --name-by (in Gephi: Name by). "
                    + (names.isEmpty()
                            ? "They have none at all: add a node table."
                            : "They have " + Figures.label(String.join(", ", names)) + "."));
        }
    }
}
