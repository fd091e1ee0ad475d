package org.ddrs.generator.internal.back.ir;

/** Has a method for each kind of statement, so that a missing case does not compile. */
public interface BlockVisitor<R> {
  R returns(Block.Return end);

  R unreachable();

  R missingCase(MissingCase end);

  R attempt(Try attempt);

  R rule(Block.Rule rule);

  R let(Block.Let let);

  R step(Block.Step step);

  R tell(Tell tell);

  R store(Block.Store store);

  R match(Block.Match match);

  R select(Block.Select select);

  R test(Block.If test);

  R search(Search search);

  R retry();

  R cached(Cached cached);

  R memoised(Memoised end);

  R loop(Block.Loop loop);

  R continues(Block.Continue jump);

  R join(Block.Join join);

  R jump(Block.Jump jump);
}
