package org.dim3.internal.benchmarks.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.paper.PaperChains;

/** The paper's five samplers, in the order of its tables. */
enum Variant {
    FINITE_MTV("f-MTV", Sampler.MTV_GIBBS, true),
    MTV_GIBBS("MTV-g", Sampler.MTV_GIBBS, false),
    MTV_SLICE("MTV-s", Sampler.MTV_SLICE, false),
    FINITE_MTI("f-MTI", Sampler.MTI, true),
    MTI("MTI", Sampler.MTI, false);

    static final List<Variant> ALL = List.of(values());

    private final String title;
    private final Sampler sampler;
    private final boolean finite;

    Variant(String title, Sampler sampler, boolean finite) {
        this.title = title;
        this.sampler = sampler;
        this.finite = finite;
    }

    /** A table's header: these columns, then one for each sampler. */
    static List<String> header(String... first) {
        List<String> header = new ArrayList<>(Arrays.asList(first));
        ALL.forEach(variant -> header.add(variant.title));
        return header;
    }

    /** One chain on one thread. Only the finite forms take the number of communities. */
    Settings settings(int communities, int sweeps) {
        return Settings.defaults()
                .withSampler(sampler)
                .withCommunities(finite ? communities : 0)
                .withChains(1)
                .withThreads(1)
                .withSweeps(sweeps);
    }

    /** The same, as long as a default run on the network is at least, times the scale. */
    Settings settings(int communities, Network network, double scale) {
        int sweeps = 2 * PaperChains.burnIn(network, Settings.defaults().withSampler(sampler));
        return settings(communities, (int) Math.max(2, scale * sweeps));
    }

    @Override
    public String toString() {
        return title;
    }
}
