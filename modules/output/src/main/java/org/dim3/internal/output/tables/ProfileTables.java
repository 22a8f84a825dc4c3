package org.dim3.internal.output.tables;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.dim3.core.InputException;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Layer;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.output.canvas.Markup;
import org.dim3.internal.output.names.Association;
import org.dim3.internal.output.names.Contradiction;
import org.dim3.internal.output.names.Hostility;
import org.dim3.internal.output.names.Legend;
import org.dim3.internal.output.names.Palette;
import org.dim3.internal.output.names.Portrait;
import org.dim3.internal.output.names.Presentation;
import org.dim3.internal.output.names.TieKind;

/** The tables that describe the communities. Pictures take their names and colours from profiles.csv and subcommunities.csv, so a user may edit those. */
final class ProfileTables {
    static final String PROFILES = "profiles.csv";
    static final String ATTRIBUTES = "attributes.csv";
    static final String KINDS = "kinds.csv";
    static final String CONTRADICTIONS = "contradictions.csv";
    static final String PARTS = "subcommunities.csv";

    /** What DIM3 would have chosen, so that an edit can be told. */
    static final String AUTOMATIC_NAME = "automatic_name";

    static final String AUTOMATIC_COLOUR = "automatic_colour";
    private static final String COLUMNS = "name,colour,size,smallest,largest,snapshots,density,inside,core,marks,";
    private static final Pattern COLOUR = Pattern.compile("#\\p{XDigit}{6}");

    private ProfileTables() {}

    static void write(Presentation shown, OutputFolder folder) {
        writeEvidence(shown, folder);
        writeProfiles(shown, folder);
    }

    private static void writeEvidence(Presentation shown, OutputFolder folder) {
        if (!shown.associations().isEmpty()) {
            ResultTables.write(folder, ATTRIBUTES, "attribute,explained,beyond_chance,p_value,nodes", csv -> {
                for (Association each : shown.associations()) {
                    csv.cell(CsvWriter.label(each.attribute()))
                            .share(each.explained())
                            .count(each.isBeyondChance() ? 1 : 0);
                    csv.share(each.pValue()).count(each.nodes()).endRow();
                }
            });
        }
        if (!shown.kinds().isEmpty()) {
            ResultTables.write(folder, KINDS, "kind,sign,ties,inside,expected,follows", csv -> {
                for (TieKind each : shown.kinds()) {
                    Layer layer = each.layer();
                    csv.cell(CsvWriter.label(layer.kind()))
                            .count(layer.sign())
                            .count(layer.ties().size());
                    csv.share(each.inside())
                            .share(each.expected())
                            .exact(Math.round(1e4 * each.follows()) / 1e4)
                            .endRow();
                }
            });
        }
        if (!shown.fit().network().knowledge().fixedNames().isEmpty()) {
            ResultTables.write(folder, CONTRADICTIONS, "node,label,fixed,points_to,first,last,log_odds", csv -> {
                Network network = shown.fit().network();
                for (Contradiction each : shown.contradictions()) {
                    csv.cell(CsvWriter.id(network.id(each.node()))).cell(CsvWriter.label(network.label(each.node())));
                    csv.numbered(each.fixedIn())
                            .numbered(each.pointsTo())
                            .numbered(each.first())
                            .numbered(each.last());
                    csv.share(each.logOdds()).endRow();
                }
            });
        }
    }

    private static void writeProfiles(Presentation shown, OutputFolder folder) {
        Legend legend = shown.legend();
        Legend automatic = shown.with(shown.choice(), Map.of(), Map.of()).legend();
        Network network = shown.fit().network();
        ResultTables.write(
                folder,
                PROFILES,
                "community," + COLUMNS + "minor," + AUTOMATIC_NAME + "," + AUTOMATIC_COLOUR
                        + ",first_mode,second_mode,hostile_inside,hostile_across,hostile_to",
                csv -> {
                    for (int community = 0; community < legend.majorCount() + legend.minorCount(); community++) {
                        csv.numbered(community)
                                .cell(CsvWriter.label(legend.name(community)))
                                .cell(CsvWriter.id(Markup.hex(legend.rgb(community))));
                        describe(csv, shown.community(community), network)
                                .count(community < legend.majorCount() ? 0 : 1)
                                .cell(CsvWriter.label(automatic.name(community)))
                                .cell(CsvWriter.id(Markup.hex(automatic.rgb(community))));
                        for (int mode = 0; mode < 2; mode++) {
                            csv.share(
                                    network.modeCount() == 2
                                            ? shown.community(community).meanSize(mode)
                                            : Double.NaN);
                        }
                        addHostility(csv, shown, community).endRow();
                    }
                });
        if (legend.hasParts()) {
            ResultTables.write(folder, PARTS, "subcommunity," + COLUMNS + "community", csv -> {
                for (int community = 0; community < legend.majorCount(); community++) {
                    for (int part : legend.parts(community)) {
                        csv.numbered(part)
                                .cell(CsvWriter.label(legend.partName(part)))
                                .cell(CsvWriter.id(Markup.hex(legend.partRgb(part))));
                        describe(csv, shown.part(part), network)
                                .numbered(community)
                                .endRow();
                    }
                }
            });
        }
    }

    /** A folder of the first release has neither table, and gets numbers and the palette. */
    static Legend read(Path folder, Memberships memberships, boolean roles) {
        List<String> names = new ArrayList<>(Collections.nCopies(memberships.majorCount(), ""));
        List<Integer> colours =
                IntStream.range(0, names.size()).mapToObj(Palette::rgb).collect(Collectors.toList());
        List<String> partNames = new ArrayList<>(Collections.nCopies(memberships.parents().length, ""));
        readRows(
                folder.resolve(PROFILES),
                "community",
                names,
                (community, row) -> colours.set(community, colour(folder, community, row)));
        readRows(folder.resolve(PARTS), "subcommunity", partNames, (part, row) -> {});
        return new Legend(memberships, names, colours, partNames, roles);
    }

    static int colour(Path folder, int community, CSVRecord row) {
        String colour = row.get("colour").strip();
        if (!COLOUR.matcher(colour).matches()) {
            throw new InputException(folder.resolve(PROFILES) + " gives community " + (community + 1) + " the colour '"
                    + colour + "'. Write a colour as in #0072b2.");
        }
        return Integer.parseInt(colour.substring(1), 16);
    }

    private static void readRows(Path file, String key, List<String> names, BiConsumer<Integer, CSVRecord> more) {
        if (Files.exists(file)) {
            CsvReader.read(file, row -> {
                int group = Integer.parseInt(row.get(key)) - 1;
                if (group >= 0 && group < names.size()) {
                    names.set(group, CsvWriter.unmarked(row.get("name")).strip());
                    more.accept(group, row);
                }
            });
        }
    }

    private static CsvWriter addHostility(CsvWriter csv, Presentation shown, int community) {
        Optional<Hostility> hostility = shown.hostility();
        csv.count(hostility.map(all -> all.inside(community)).orElse(0));
        csv.count(hostility.map(all -> all.across(community)).orElse(0));
        return csv.numbered(hostility.map(all -> all.mainOpponent(community)).orElse(-1));
    }

    private static CsvWriter describe(CsvWriter csv, Portrait portrait, Network network) {
        IntSummaryStatistics sizes = portrait.sizes();
        csv.share(sizes.getAverage())
                .count(sizes.getMin())
                .count(sizes.getMax())
                .count(portrait.lifetime());
        csv.share(portrait.density()).share(portrait.insideShare());
        csv.cell(CsvWriter.label(portrait.coreLabels(network, Portrait.CORE_MEMBERS, "; ")));
        return csv.cell(CsvWriter.label(String.join("; ", portrait.marks())));
    }
}
