package org.dim3.internal.model.paper.mtv.slice;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.paper.franchise.TableCounts;
import org.dim3.internal.model.paper.mtv.MtvRestaurants;
import org.dim3.internal.model.paper.scan.Scan;
import org.dim3.internal.model.paper.state.Layout;
import org.dim3.internal.model.paper.state.PaperState;

/**
 * MTV-s. Given W, the memberships and the {@link Parents}, the pairs of a snapshot are independent and are redrawn in
 * parallel. The scan runs backward in time, so the tables that chose the parents still hold when it ends, and serve
 * the hyperparameters too.
 */
public final class MtvSliceScan implements Scan {
    public static final int MOST_STRIPES = 32;

    /** Fewer rows than this are not worth a task, nor the tallies that a stripe keeps. */
    public static final int ROWS_PER_STRIPE = 48;

    private final PaperState state;
    private final Layout layout;
    private final int rowsPerStripe;
    private final Sticks sticks;
    private final DeepSlices deepSlices;
    private final SliceStripe[] stripes;

    /** The stripes depend on the sizes of the snapshots alone, so threads cannot change the result. */
    public MtvSliceScan(PaperState state, int rowsPerStripe, IntFunction<Variates> streams) {
        this.state = state;
        this.rowsPerStripe = rowsPerStripe;
        layout = state.layout;
        sticks = new Sticks(state);
        deepSlices = new DeepSlices(state, sticks);
        stripes = new SliceStripe[stripeCount(layout.largestSize(), rowsPerStripe)];
        Arrays.setAll(stripes, stripe -> new SliceStripe(state, sticks, streams.apply(stripe)));
    }

    /** A power of two, which the usual numbers of cores divide. */
    public static int stripeCount(int size, int rowsPerStripe) {
        return Integer.highestOneBit(Math.max(1, Math.min(MOST_STRIPES, size / rowsPerStripe)));
    }

    @Override
    public void run(TableCounts tables) {
        state.blocks.clear();
        for (int snapshot = layout.snapshotCount() - 1; snapshot >= 0; snapshot--) {
            if (layout.size(snapshot) > 1) {
                drawParentsAndMemberships(snapshot);
                drawLabels(snapshot);
            }
        }
        seatOpeningRows();
        for (SliceStripe stripe : stripes) {
            stripe.tables.moveTo(tables);
        }
    }

    @Override
    public void seat(TableCounts tables) {
        new MtvRestaurants(state).seatAll(tables);
    }

    private void drawParentsAndMemberships(int snapshot) {
        sticks.prepare();
        int size = layout.size(snapshot);
        int count = stripeCount(size, rowsPerStripe);
        int firstRow = layout.firstRow(snapshot);
        inParallel(count, number -> {
            SliceStripe stripe = stripes[number];
            for (int row = firstRow + size * number / count; row < firstRow + size * (number + 1) / count; row++) {
                if (layout.next(row) != Layout.NONE) {
                    stripe.seat(layout.next(row));
                }
                stripe.drawMembership(row);
            }
        });
    }

    private void drawLabels(int snapshot) {
        int count = stripeCount(layout.size(snapshot), rowsPerStripe);
        state.counts.clear(layout.firstRow(snapshot), layout.size(snapshot));
        inParallel(count, number -> stripes[number].redraw(snapshot, number, count));
        for (SliceStripe stripe : stripes) {
            deepSlices.collect(stripe.pairs.waiting);
        }
        deepSlices.resolve();
    }

    private void seatOpeningRows() {
        inParallel(stripes.length, number -> {
            for (int row = number; row < layout.rowCount(); row += stripes.length) {
                if (layout.previous(row) == Layout.NONE) {
                    stripes[number].seat(row);
                }
            }
        });
    }

    private void inParallel(int count, IntConsumer task) {
        if (count == 1) {
            task.accept(0);
        } else {
            state.workers.forEach(count, task);
        }
    }
}
