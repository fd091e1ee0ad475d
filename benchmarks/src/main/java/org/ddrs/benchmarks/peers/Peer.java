package org.ddrs.benchmarks.peers;

import java.io.IOException;
import java.util.List;

/** An engine that generated code is compared with. */
public interface Peer extends Engine {
  /** The choices of {@code --peers}. */
  enum Family {
    OCAML,
    GHC,
    JAVA,
    MAUDE;

    public List<Peer> peers(Launcher launcher) {
      return switch (this) {
        case OCAML -> List.of(new CompiledPeer(new OCaml(launcher), launcher));
        case GHC ->
            List.of(
                new CompiledPeer(new Haskell(false), launcher),
                new CompiledPeer(new Haskell(true), launcher));
        case JAVA -> List.of(new CompiledPeer(new PlainJava(), launcher));
        case MAUDE -> List.of(new Maude(launcher));
      };
    }
  }

  /** The commands that it needs. */
  List<Tool> tools();

  /** Its main tool, with the version and any flags for optimisation. */
  String description() throws IOException;

  /** Times a batch in process. The digest is that of one round. */
  Timing time(Batch batch, double limit) throws IOException;
}
