package org.dim3.core;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a run found. Immutable, and safe to share between threads.
 *
 * <p>Snapshots are numbered from 1 in time order, and communities from 1, largest first, as in the columns and files.
 * Nodes are named by their ids, as text. An unknown id or a number out of range throws {@link InputException}.
 *
 * <p>Only DIM3 implements this interface and those that it returns. Later releases may add methods to them.
 */
public interface Result {
    /** Returns the settings of the run. */
    Settings settings();

    /** Returns the ids of all nodes, sorted as text. */
    List<String> nodes();

    /** Returns the snapshots, in time order. */
    List<Period> snapshots();

    /** Returns the number of the snapshot that holds a time, if any does. Dates are epoch milliseconds. */
    OptionalInt snapshotAt(double time);

    /** Returns the number of communities. The minor ones are included. */
    int communityCount();

    /**
     * Returns the number of major communities. Unless the settings asked for it, 1 means that there is no structure. Each
     * higher number is a minor community: a separate piece of the graph that is too small to model.
     */
    int majorCommunityCount();

    /** Returns a node's membership in a snapshot, or nothing if it is absent then. */
    Optional<Membership> membership(String node, int snapshot);

    /** Returns a node's membership at a time, or nothing if it is absent then or no snapshot holds that time. */
    Optional<Membership> membershipAt(String node, double time);

    /** Returns a node's main community over all time, or nothing if it is never present. */
    OptionalInt overallCommunity(String node);

    /** Returns how often a node's main community changes. */
    int switches(String node);

    /** Returns the turning points, in time order. A project saved before release 1.2.0 has none until it is run again. */
    List<Turn> turningPoints();

    /** Returns every move with a probability of 0.5 or more, in time order. An older project has none either. */
    List<NodeMove> moves();

    /** Returns the moves of whole groups, in time order. An older project has none either. */
    List<GroupShift> groupMoves();

    /** Returns the likely births, deaths, splits and merges of communities, in time order. */
    List<CommunityEvent> events();

    /** Returns the numbers of the snapshots whose ties follow no communities, though other snapshots' do. */
    List<Integer> unstructuredSnapshots();

    /** Returns the probability of a tie from a typical full member of one community to one of another; 0 for a minor one. */
    double compatibility(int from, int to);

    /**
     * Returns the fitted probability of a tie, which is 0 from a node to itself and where either node is absent. The
     * snapshot may be one past the last, for a forecast that takes both nodes to be present.
     *
     * @throws IllegalStateException if the result came from a saved project, which does not keep these
     */
    double tieProbability(String source, String target, int snapshot);

    /** Returns how well the fit predicts the pairs that {@link Settings#holdOut()} hid from it, if it hid any. */
    Optional<HeldOutScore> heldOut();

    /** Returns whether the communities can be trusted and, if not, what to do: a few sentences for a person to read. */
    String verdict();

    /** Returns the verdict as values, with the diagnostics of the chains. */
    Assessment assessment();

    /** Returns what was left out of the input or repaired in it, in sentences for a person to read. */
    List<String> warnings();
}
