package org.dim3.gephi;

import org.gephi.statistics.spi.StatisticsBuilder;

/** Makes {@link Dim3Statistics} known to Gephi's statistics controller and panel. */
public final class Dim3StatisticsBuilder implements StatisticsBuilder {
    /** Gephi calls this. */
    public Dim3StatisticsBuilder() {}

    @Override
    public String getName() {
        return "DIM3";
    }

    @Override
    public Dim3Statistics getStatistics() {
        return new Dim3Statistics();
    }

    @Override
    public Class<Dim3Statistics> getStatisticsClass() {
        return Dim3Statistics.class;
    }
}
