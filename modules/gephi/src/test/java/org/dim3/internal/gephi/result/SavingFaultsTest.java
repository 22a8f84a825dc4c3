package org.dim3.internal.gephi.result;

import static org.assertj.core.api.Assertions.assertThat;

import org.gephi.graph.api.Configuration;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.TimeRepresentation;
import org.junit.jupiter.api.Test;
import org.openide.util.Lookup;

class SavingFaultsTest {
    @Test
    void warnsOfLostServicesAndOfTimestampsInTheNewerGephi() {
        GraphModel intervals = model(TimeRepresentation.INTERVAL);
        GraphModel timestamps = model(TimeRepresentation.TIMESTAMP);
        assertThat(SavingFaults.of(timestamps)).isEmpty();
        assertThat(SavingFaults.of(intervals, Lookup.getDefault(), true)).isEmpty();
        assertThat(SavingFaults.of(timestamps, Lookup.getDefault(), true))
                .singleElement()
                .asString()
                .contains("0.11");
        assertThat(SavingFaults.of(intervals, Lookup.EMPTY, false))
                .singleElement()
                .asString()
                .contains("META-INF/services");
    }

    private static GraphModel model(TimeRepresentation times) {
        Configuration configuration = new Configuration();
        configuration.setTimeRepresentation(times);
        return GraphModel.Factory.newInstance(configuration);
    }
}
