package guiximport.prose.judging;

/** Tells from its signs how likely a text is to be sent back. */
public interface Judge {
  Risks risks(Signs signs);
}
