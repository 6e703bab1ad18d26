package dev.spandrel.engines;

import dev.spandrel.contracts.results.Stage;

/** One stage's method. It holds nothing but caches, so any thread may call it, and no figure depends on earlier calls. */
public interface Engine {
    Stage stage();

    Findings assess(Brief brief);
}
