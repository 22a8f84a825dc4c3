package org.dim3.internal.model.paper.moves;

import java.util.Arrays;
import java.util.BitSet;
import org.dim3.internal.model.paper.state.PairLabels;
import org.dim3.internal.model.paper.state.PaperState;

/** How the labels of up to four communities were divided among them, at two bits each, to undo a rejected proposal. */
final class SavedDivision {
    private final PaperState state;
    private final int[] labels;
    // By label, its place among those saved, or -1.
    private final int[] parts;
    private final BitSet bits = new BitSet();
    private int cursor;

    SavedDivision(PaperState state, int[] labels) {
        this.state = state;
        this.labels = labels;
        parts = new int[state.capacity()];
        Arrays.fill(parts, -1);
        for (int part = 0; part < labels.length; part++) {
            parts[labels[part]] = part;
        }
        state.forEachPair((source, target, outcome) -> {
            int pair = state.labels.get(source, state.layout.rank(target));
            save(PairLabels.sender(pair));
            save(PairLabels.receiver(pair));
        });
    }

    /** Since the save, labels may only have moved among these communities. */
    void restore() {
        cursor = 0;
        state.forEachPair((source, target, outcome) -> {
            int pair = state.labels.get(source, state.layout.rank(target));
            int saved = PairLabels.pair(recall(PairLabels.sender(pair)), recall(PairLabels.receiver(pair)));
            if (saved != pair) {
                state.relabel(source, target, pair, saved);
            }
        });
    }

    private void save(int label) {
        if (parts[label] >= 0) {
            bits.set(cursor++, parts[label] % 2 == 1);
            bits.set(cursor++, parts[label] >= 2);
        }
    }

    private int recall(int label) {
        if (parts[label] < 0) {
            return label;
        }
        cursor += 2;
        return labels[(bits.get(cursor - 2) ? 1 : 0) + (bits.get(cursor - 1) ? 2 : 0)];
    }
}
