package org.dim3.internal.model.dynamic;

/**
 * How much each slot sends and receives, at the maximum of the likelihood. That is in proportion to its degree, but a
 * node cannot tie to itself, so one that dominates its community needs more to expect the ties that it has.
 */
final class Activities {
    /** The likelihood of a pure star rises without end as its hub's activity does. */
    private static final double MOST_BOOST = 8;

    private static final int ROUNDS_ALONE = 20;

    final float[] sending;
    final float[] receiving;
    private final TieData data;

    Activities(TieData data) {
        this.data = data;
        sending = data.sending.clone();
        receiving = data.directed ? data.receiving.clone() : sending;
    }

    /** Takes the ties that a unit of sending and of receiving expects with all slots, and the rate with itself. */
    void fit(int slot, double perSending, double perReceiving, double ownRate) {
        double sendingBoost = boost(perSending, ownRate * receiving[slot]);
        receiving[slot] = (float) (data.receiving[slot] * boost(perReceiving, ownRate * sending[slot]));
        sending[slot] = (float) (data.sending[slot] * sendingBoost);
    }

    private static double boost(double all, double own) {
        return own <= 0 ? 1 : own < all * (1 - 1 / MOST_BOOST) ? all / (all - own) : MOST_BOOST;
    }

    /** The slot's pair with itself. */
    double loop(int slot) {
        return sending[slot] * (double) receiving[slot];
    }

    /** The activities' part of the log likelihood. */
    double logLikelihood() {
        double sum = 0;
        for (int slot = 0; slot < sending.length; slot++) {
            sum += data.directed
                    ? timesLog(data.sent(slot), sending[slot])
                            + timesLog(data.degrees[slot] - data.sent(slot), receiving[slot])
                    : timesLog(data.degrees[slot], sending[slot]);
        }
        return sum + (data.directed ? 0 : data.total * Math.log(2));
    }

    private static double timesLog(double ties, double activity) {
        return activity > 0 ? ties * Math.log(activity) : 0;
    }

    /** Fits the activities to a network with no communities, which has these ties in each snapshot. */
    double logLikelihoodAlone(double[] totals) {
        double[][] sums = sumBySnapshot(totals.length);
        for (int round = 0; round < ROUNDS_ALONE; round++) {
            for (int slot = 0; slot < sending.length; slot++) {
                double[] all = sums[data.slots.snapshot(slot)];
                fit(slot, all[1], all[0], 1);
            }
            sums = sumBySnapshot(totals.length);
        }
        double sum = logLikelihood() - data.total;
        for (int snapshot = 0; snapshot < totals.length; snapshot++) {
            double[] all = sums[snapshot];
            sum += timesLog(totals[snapshot], totals[snapshot] / (all[0] * all[1] - all[2]));
        }
        return sum;
    }

    /** Each snapshot's sending, receiving and loops. */
    private double[][] sumBySnapshot(int snapshots) {
        double[][] sums = new double[snapshots][3];
        for (int slot = 0; slot < sending.length; slot++) {
            double[] all = sums[data.slots.snapshot(slot)];
            all[0] += sending[slot];
            all[1] += receiving[slot];
            all[2] += loop(slot);
        }
        return sums;
    }
}
