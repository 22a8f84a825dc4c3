package org.dim3.internal.output.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.output.narrative.Finding;

/** A view of explore.html, as the part of its address after the #. The explorer's address.js reads it. */
final class Link {
    private Link() {}

    /** Only a finding about one snapshot has a view of its own. */
    static String toFinding(int index, Finding finding) {
        return finding.snapshot() < 0 ? "" : toSnapshot(finding.snapshot()) + "&finding=" + (index + 1);
    }

    static String toSnapshot(int snapshot) {
        return "snapshot=" + (snapshot + 1);
    }

    static String toNode(Network network, int node, int snapshot) {
        return toSnapshot(snapshot) + "&node=" + URLEncoder.encode(network.id(node), StandardCharsets.UTF_8);
    }

    static String toCommunity(int community) {
        return "community=" + (community + 1);
    }
}
