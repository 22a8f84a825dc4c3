package org.dim3.internal.output.compare;

import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.output.names.Legend;
import org.dim3.internal.output.names.Presentation;

/** What is compared of one fit. */
final class Side {
    final Network network;
    final Memberships memberships;
    final Story story;
    final Legend legend;
    final Clock clock;

    Side(Presentation shown) {
        network = shown.fit().network();
        memberships = shown.fit().memberships();
        story = shown.fit().story();
        legend = shown.legend();
        clock = new Clock(network);
    }
}
