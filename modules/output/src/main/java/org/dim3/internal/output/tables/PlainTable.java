package org.dim3.internal.output.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Attribute;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.output.canvas.Markup;
import org.dim3.internal.output.names.Presentation;

/** A row for each node, and a column for each snapshot of whatever changes. */
public final class PlainTable {
    private static final Pattern WHOLE = Pattern.compile("|0|-?[1-9][0-9]{0,8}");
    private static final Pattern DECIMAL = Pattern.compile("|-?(0|[1-9][0-9]{0,14})(\\.[0-9]+)?([eE][-+]?[0-9]{1,2})?");

    /** One column. Its type is GraphML's, and its value is empty where a node has none. */
    public static final class Field {
        public final String name;
        public final String type;
        public final IntFunction<String> value;

        Field(String name, String type, IntFunction<String> value) {
            this.name = name;
            this.type = type;
            this.value = value;
        }
    }

    private final Network network;
    private final Slots slots;
    private final List<Field> fields = new ArrayList<>();

    public PlainTable(Presentation shown, List<Attribute> attributes) {
        network = shown.fit().network();
        slots = network.slots();
        Memberships memberships = shown.fit().memberships();

        add("label", "string", network::label);
        add("dim3_overall", "int", overall(memberships, community -> Integer.toString(community + 1)));
        add("dim3_name", "string", overall(memberships, shown.legend()::name));
        add(
                "dim3_colour",
                "string",
                overall(memberships, community -> Markup.hex(shown.legend().rgb(community))));
        addForSnapshots("dim3_community", "int", slot -> Integer.toString(memberships.main(slot) + 1));
        addForSnapshots(
                "dim3_certainty",
                "double",
                slot -> Double.toString(Math.round(memberships.certainty(slot) * 1e4) / 1e4));
        attributes.forEach(this::add);
    }

    private static IntFunction<String> overall(Memberships memberships, IntFunction<String> ofCommunity) {
        return node -> memberships.overall(node) < 0 ? "" : ofCommunity.apply(memberships.overall(node));
    }

    private void add(Attribute attribute) {
        Set<String> values =
                IntStream.range(0, slots.size()).mapToObj(attribute::value).collect(Collectors.toSet());
        String type = values.stream().allMatch(WHOLE.asMatchPredicate())
                ? "int"
                : values.stream().allMatch(DECIMAL.asMatchPredicate()) ? "double" : "string";
        if (IntStream.range(0, slots.size())
                .allMatch(slot -> attribute.value(slot).equals(attribute.value(slots.first(slots.node(slot)))))) {
            add(
                    attribute.name(),
                    type,
                    node -> slots.first(node) < slots.first(node + 1) ? attribute.value(slots.first(node)) : "");
        } else {
            addForSnapshots(attribute.name(), type, attribute::value);
        }
    }

    public void addPositions(IntToDoubleFunction x, IntToDoubleFunction y) {
        add("x", "double", node -> Float.toString((float) x.applyAsDouble(node)));
        add("y", "double", node -> Float.toString((float) y.applyAsDouble(node)));
    }

    private void addForSnapshots(String name, String type, IntFunction<String> ofSlot) {
        IntStream.range(0, network.snapshotCount())
                .forEach(snapshot -> add(
                        name + "_" + (snapshot + 1),
                        type,
                        node -> slots.of(node, snapshot) < 0 ? "" : ofSlot.apply(slots.of(node, snapshot))));
    }

    /** igraph keeps "id" for the node's own, and the CSV file has "node". */
    private void add(String name, String type, IntFunction<String> value) {
        if (name.matches("id|node") || fields.stream().anyMatch(field -> field.name.equals(name))) {
            add(name + "_", type, value);
        } else {
            fields.add(new Field(name, type, value));
        }
    }

    public List<Field> fields() {
        return fields;
    }

    public void writeCsv(Path file) throws IOException {
        try (CsvWriter csv = new CsvWriter(
                file,
                fields.stream()
                        .map(field -> CsvWriter.label(field.name))
                        .collect(Collectors.joining(",", "node,", "")))) {
            for (int node = 0; node < network.nodeCount(); node++) {
                csv.cell(CsvWriter.id(network.id(node)));
                for (Field field : fields) {
                    String value = field.value.apply(node);
                    csv.cell(field.type.equals("string") ? CsvWriter.label(value) : value);
                }
                csv.endRow();
            }
        }
    }
}
