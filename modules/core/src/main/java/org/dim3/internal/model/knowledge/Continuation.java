package org.dim3.internal.model.knowledge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Earlier;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.model.settings.Section;
import org.dim3.internal.model.settings.Setting;
import org.dim3.internal.model.settings.SettingList;
import org.dim3.internal.model.snapshots.KeptWindows;
import org.dim3.internal.model.snapshots.Words;

/** Lays an earlier fit over the network that continues it, by the nodes' ids and the snapshots' starts. */
public final class Continuation {
    private final Fit earlier;
    private final Network before;
    private final Network network;
    /** By snapshot and by node: its number in the earlier fit, or a negative one. */
    private final int[] snapshots;

    private final int[] nodes;

    private Continuation(Fit earlier, Network network) {
        this.earlier = earlier;
        this.network = network;
        before = earlier.network();
        Map<String, Integer> starts = new HashMap<>();
        IntStream.range(0, before.snapshotCount())
                .forEach(at -> starts.put(before.snapshot(at).startText(), at));
        snapshots = IntStream.range(0, network.snapshotCount())
                .map(at -> starts.getOrDefault(network.snapshot(at).startText(), -1))
                .toArray();
        nodes = IntStream.range(0, network.nodeCount())
                .map(node -> before.node(network.id(node)))
                .toArray();
    }

    /**
     * Reads the network in the earlier fit's windows, and adds that fit to its knowledge.
     *
     * @throws InputException if the earlier fit is of another network
     */
    public static Network read(
            Fit earlier,
            String name,
            List<String> communityNames,
            Settings settings,
            Function<KeptWindows, Network> reader) {
        NodeKnowledge.requireDefaultModel(settings, "--continue-from");
        Network network = reader.apply(new KeptWindows(earlier.network(), earlier.settings()));
        Continuation both = new Continuation(earlier, network);
        both.requireRelated();
        return network.withKnowledge(network.knowledge().withEarlier(both.division(name, communityNames)))
                .withWarnings(both.differences(settings));
    }

    /** Whether the later settings could continue a fit of the first without changing what it means. */
    public static boolean asksTheSame(Settings first, Settings later) {
        return first.sampler() == Sampler.SPARSE
                && later.sampler() == Sampler.SPARSE
                && !later.visibleOnly()
                && SettingList.all().stream()
                        .filter(Setting::describesGraph)
                        .allMatch(setting -> setting.textIn(first).equals(setting.textIn(later)));
    }

    /** Whether the network has a node at a time at which the fit that it continues has not. */
    public static boolean hasGrown(Network network) {
        return network.knowledge().earlier().stream()
                .anyMatch(earlier -> !IntStream.range(0, network.slots().size()).allMatch(earlier::had));
    }

    /** A negative number if the earlier fit lacks the slot. */
    private int slotBefore(int slot) {
        int node = nodes[network.slots().node(slot)];
        int snapshot = snapshots[network.slots().snapshot(slot)];
        return node < 0 || snapshot < 0 ? -1 : before.slots().of(node, snapshot);
    }

    private Earlier division(String name, List<String> communityNames) {
        Memberships memberships = earlier.memberships();
        int[] communities = IntStream.range(0, network.slots().size())
                .map(this::slotBefore)
                .map(slot -> slot < 0
                        ? Earlier.NEW
                        : memberships.isMinor(memberships.main(slot))
                                ? Earlier.UNPLACED
                                : memberships.isUnaligned(slot)
                                        ? Earlier.leaningTo(memberships.main(slot))
                                        : memberships.main(slot))
                .toArray();
        BitSet shared = new BitSet();
        IntStream.range(0, snapshots.length).filter(at -> snapshots[at] >= 0).forEach(shared::set);
        return new Earlier(name, communityNames, communities, shared);
    }

    private void requireRelated() {
        long shared = Arrays.stream(nodes).filter(node -> node >= 0).count();
        if (2 * shared < Math.min(before.nodeCount(), network.nodeCount())) {
            throw KeptWindows.refusal((shared == 0 ? "none" : "only " + Words.number(shared)) + " of its "
                    + Words.count(before.nodeCount(), "node") + (shared > 1 ? " are" : " is") + " in this network");
        }
        if (Arrays.stream(snapshots).allMatch(at -> at < 0)) {
            throw KeptWindows.refusal("this input has none of its snapshots, and must hold the old ties with the new");
        }
        requireSameTies();
    }

    /** Two networks whose ids are 1, 2, 3 share their nodes and little else. A folder of tables only has no ties to ask. */
    private void requireSameTies() {
        int[] now = new int[before.slots().size()];
        Arrays.fill(now, -1);
        Slots slots = network.slots();
        IntStream.range(0, slots.size())
                .filter(slot -> slotBefore(slot) >= 0)
                .forEach(slot -> now[slotBefore(slot)] = slot);
        Pairs ties = before.ties();
        long comparable = 0;
        long kept = 0;
        for (int tie = 0; tie < ties.size(); tie++) {
            int source = now[ties.source(tie)];
            int target = now[ties.target(tie)];
            if (source >= 0 && target >= 0) {
                comparable++;
                kept += network.hasTie(source, target) || network.hasTie(target, source) ? 1 : 0;
            }
        }
        if (2 * kept < comparable) {
            throw KeptWindows.refusal("only " + Words.number(kept) + " of its " + Words.count(comparable, "tie")
                    + " among the same nodes and times are in this network");
        }
    }

    /** Whatever else would explain a revised past. */
    private List<String> differences(Settings settings) {
        List<String> warnings = new ArrayList<>();
        long lost = before.snapshotCount()
                - Arrays.stream(snapshots).filter(at -> at >= 0).count();
        if (lost > 0) {
            warnings.add("This input lacks " + lost + " of the earlier fit's "
                    + Words.count(before.snapshotCount(), "snapshot") + ", so the result lacks them too.");
        }
        if (before.directed() != network.directed() && before.modeCount() + network.modeCount() == 2) {
            warnings.add("The earlier fit read the ties as " + (before.directed() ? "directed" : "undirected")
                    + ", and this one does not.");
        }
        String changed = SettingList.all().stream()
                .filter(setting -> setting.section() == Section.GROUPS
                        || setting.section() == Section.READING
                        || setting.section() == Section.KNOWLEDGE)
                .filter(setting -> !setting.textIn(settings).equals(setting.textIn(earlier.settings())))
                .map(this::asItWas)
                .collect(Collectors.joining(", "));
        if (!changed.isEmpty()) {
            warnings.add("The earlier fit had other settings, which are not carried over: " + changed + ".");
        }
        return warnings;
    }

    private String asItWas(Setting<?> setting) {
        String text = setting.textIn(earlier.settings());
        String otherwise = text.equals(setting.defaultText()) ? setting.defaultWords() : Words.quote(text);
        return (setting.flag().isEmpty() ? setting.label().toLowerCase(Locale.ROOT) : setting.flag()) + " was "
                + setting.choices().getOrDefault(text, otherwise);
    }
}
