package dev.manifestlint.engine.analysis;

/** Hears how a run is going. It is called from several threads. */
public interface Observer {
    Observer NONE = (done, total) -> {};

    void progress(int done, int total);
}
