package org.dim3.internal.gephi.files;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.dim3.core.CommunityProfile;
import org.dim3.internal.model.api.FitResult;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.output.names.Portrait;
import org.dim3.internal.output.names.Presentation;

/** A community's portrait as scripts see it. */
public final class ProfileView implements CommunityProfile {
    private final Network network;
    private final Portrait portrait;
    private final int community;
    private final String name;

    public ProfileView(Presentation shown, int community) {
        network = shown.fit().network();
        portrait = shown.community(community);
        this.community = community;
        name = shown.legend().name(community);
    }

    @Override
    public int community() {
        return community + 1;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int size(int snapshot) {
        return portrait.size(FitResult.index("snapshot", snapshot, network.snapshotCount()));
    }

    @Override
    public List<String> coreMembers() {
        return portrait.core().stream().map(network::id).collect(Collectors.toUnmodifiableList());
    }

    @Override
    public OptionalDouble density() {
        return ofTies(portrait.density());
    }

    @Override
    public OptionalDouble insideShare() {
        return ofTies(portrait.insideShare());
    }

    private OptionalDouble ofTies(double share) {
        return network.ties().size() == 0 ? OptionalDouble.empty() : OptionalDouble.of(share);
    }

    @Override
    public List<String> marks() {
        return List.copyOf(portrait.marks());
    }

    @Override
    public String toString() {
        return community() + ": " + name;
    }
}
