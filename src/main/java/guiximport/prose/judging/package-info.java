/**
 * Estimates how likely a reviewer is to send a text back. A text has {@code Signs}, and each sign a
 * weight for each {@code Question}. The weights were fitted to graded texts, so a misjudgement is
 * mended with more of those, and not with a rule.
 */
package guiximport.prose.judging;
