import java.nio.file.Path;
import org.dim3.core.NodeMove;
import org.dim3.core.Result;
import org.dim3.gephi.Analysis;
import org.dim3.gephi.Dataset;

/** From a spreadsheet to the list of moves and a page to explore. Arguments: TABLE FOLDER. */
public final class Moves {
    public static void main(String[] arguments) {
        Analysis analysis = Dataset.read(Path.of(arguments[0])).fitInto(Path.of(arguments[1]));
        Result result = analysis.result();
        result.warnings().forEach(System.out::println);
        System.out.println(result.verdict());
        for (NodeMove move : result.moves()) {
            String name = analysis.profiles().get(move.to() - 1).name();
            String time = result.snapshots().get(move.snapshot() - 1).label();
            System.out.printf("%s joins %s in %s (%.2f)%n", move.node(), name, time, move.probability());
        }
        System.out.println("Open " + Path.of(arguments[1], "explore.html"));
    }
}
