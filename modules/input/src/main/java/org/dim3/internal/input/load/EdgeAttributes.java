package org.dim3.internal.input.load;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.dim3.internal.input.edgelist.EdgeList;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.EdgeDraft;

/** An edge list's other columns, as edge columns. One is dynamic if its value changes on any edge. */
final class EdgeAttributes {
    private static final class Attribute {
        final String name;
        final Set<String> values = new HashSet<>();
        boolean dynamic;
        Class<?> type = String.class;

        Attribute(String name) {
            this.name = name;
        }

        boolean isLabel() {
            return name.equalsIgnoreCase("label") && !dynamic;
        }
    }

    private final EdgeList list;
    private final List<Attribute> attributes = new ArrayList<>();

    EdgeAttributes(EdgeList list) {
        this.list = list;
        // Row numbers mean nothing once rows are gathered into edges.
        list.attributeNames().stream()
                .filter(name -> !name.equalsIgnoreCase("id"))
                .forEach(name -> attributes.add(new Attribute(name)));
    }

    /** Call it for every edge before {@link #declare}. */
    void survey(Layer layer) {
        for (Attribute attribute : attributes) {
            String first = text(attribute, layer, 0);
            for (int spell = 0; spell < layer.spells.size(); spell++) {
                String text = text(attribute, layer, spell);
                attribute.values.add(text);
                attribute.dynamic |= !text.equals(first);
            }
        }
    }

    boolean areDynamic() {
        return attributes.stream().anyMatch(attribute -> attribute.dynamic);
    }

    void declare(ContainerLoader loader) {
        for (Attribute attribute : attributes) {
            if (!attribute.isLabel()) {
                attribute.type = ColumnTypes.of(attribute.values);
                loader.addEdgeColumn(ColumnTypes.id(attribute.name), attribute.type, attribute.dynamic)
                        .setTitle(attribute.name);
            }
        }
    }

    void write(Layer layer, EdgeDraft edge, boolean timestamps) {
        for (Attribute attribute : attributes) {
            for (int spell = 0; spell < (attribute.dynamic ? layer.spells.size() : 1); spell++) {
                String text = text(attribute, layer, spell);
                if (text.isEmpty()) {
                    continue;
                }
                String id = ColumnTypes.id(attribute.name);
                Object value = ColumnTypes.parse(text, attribute.type);
                if (attribute.isLabel()) {
                    edge.setLabel(text);
                } else if (attribute.dynamic) {
                    setValue(edge, id, value, layer.start(spell), layer.end(spell), timestamps);
                } else {
                    edge.setValue(id, value);
                }
            }
        }
    }

    static void setValue(EdgeDraft edge, String id, Object value, double start, double end, boolean timestamps) {
        if (timestamps) {
            edge.setValue(id, value, start);
        } else {
            edge.setValue(id, value, start, end);
        }
    }

    private String text(Attribute attribute, Layer layer, int spell) {
        return ColumnTypes.join(layer.spells.get(spell).stream()
                .map(row -> list.attribute(attribute.name, row))
                .collect(Collectors.toList()));
    }
}
