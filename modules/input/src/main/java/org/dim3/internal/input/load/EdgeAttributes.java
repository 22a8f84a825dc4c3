package org.dim3.internal.input.load;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.dim3.internal.input.edgelist.EdgeList;

/** An edge list's other columns, as edge columns. One is dynamic if its value changes on any edge. */
final class EdgeAttributes {
    private static final class Attribute {
        final String name;
        final String id;
        final Set<String> values = new HashSet<>();
        boolean dynamic;
        Class<?> type = String.class;

        Attribute(String name) {
            this.name = name;
            id = ColumnTypes.id(name);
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

    /** Call it for every edge before {@link #chooseColumns}. */
    void survey(PairEdge rows) {
        for (Attribute attribute : attributes) {
            String first = text(attribute, rows, 0);
            for (int spell = 0; spell < rows.spellCount(); spell++) {
                String text = text(attribute, rows, spell);
                attribute.values.add(text);
                attribute.dynamic |= !text.equals(first);
            }
        }
    }

    boolean areDynamic() {
        return attributes.stream().anyMatch(attribute -> attribute.dynamic);
    }

    List<ListedColumn> chooseColumns() {
        List<ListedColumn> columns = new ArrayList<>();
        for (Attribute attribute : attributes) {
            if (!attribute.isLabel()) {
                attribute.type = ColumnTypes.of(attribute.values);
                columns.add(new ListedColumn(attribute.id, attribute.name, attribute.type, attribute.dynamic));
            }
        }
        return columns;
    }

    void addTo(ListedEdge edge, PairEdge rows) {
        for (Attribute attribute : attributes) {
            if (attribute.dynamic) {
                addDynamic(attribute, edge, rows);
                continue;
            }
            String text = text(attribute, rows, 0);
            if (attribute.isLabel()) {
                edge.label = text.isEmpty() ? edge.label : text;
            } else if (!text.isEmpty()) {
                edge.values.add(
                        new ListedEdge.InColumn(attribute.id, new double[0], ColumnTypes.parse(text, attribute.type)));
            }
        }
    }

    private void addDynamic(Attribute attribute, ListedEdge edge, PairEdge rows) {
        List<Object> values = new ArrayList<>();
        double[] spells = new double[2 * rows.spellCount()];
        for (int spell = 0; spell < rows.spellCount(); spell++) {
            String text = text(attribute, rows, spell);
            if (!text.isEmpty()) {
                spells[2 * values.size()] = rows.start(spell);
                spells[2 * values.size() + 1] = rows.end(spell);
                values.add(ColumnTypes.parse(text, attribute.type));
            }
        }
        if (!values.isEmpty()) {
            edge.values.add(
                    new ListedEdge.InColumn(attribute.id, Arrays.copyOf(spells, 2 * values.size()), values.toArray()));
        }
    }

    private String text(Attribute attribute, PairEdge rows, int spell) {
        return ColumnTypes.join(rows.rows(spell)
                .mapToObj(row -> list.attribute(attribute.name, row))
                .collect(Collectors.toList()));
    }
}
