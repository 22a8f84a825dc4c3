package org.dim3.internal.gephi.result;

import java.util.ArrayList;
import java.util.List;
import org.dim3.internal.input.workspace.Zones;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.TimeRepresentation;
import org.gephi.project.spi.WorkspacePersistenceProvider;
import org.openide.util.Lookup;

/** What would keep a saved project from opening again with its result, though saving it reports nothing. */
final class SavingFaults {
    private SavingFaults() {}

    static List<String> of(GraphModel model) {
        return of(model, Lookup.getDefault(), Zones.areJavaTime());
    }

    static List<String> of(GraphModel model, Lookup services, boolean newerGephi) {
        List<String> faults = new ArrayList<>();
        if (services.lookupAll(WorkspacePersistenceProvider.class).stream()
                .noneMatch(provider -> provider.getIdentifier().equals("dim3"))) {
            faults.add(
                    "Gephi cannot find DIM3's services, so a saved project would reopen with no result. If you build one jar, merge the files in META-INF/services, as Maven Shade's ServicesResourceTransformer does.");
        }
        if (newerGephi && model.getConfiguration().getTimeRepresentation() == TimeRepresentation.TIMESTAMP) {
            faults.add(
                    "This workspace has timestamps, and some builds of Gephi 0.11 cannot reopen a project that has them. Export the graph as GEXF too, or import the table again with File > Import Timed Edge List, which uses intervals here.");
        }
        return faults;
    }
}
