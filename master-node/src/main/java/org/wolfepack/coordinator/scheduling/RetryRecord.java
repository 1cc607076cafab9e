package org.wolfepack.coordinator.scheduling;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.wolfepack.coordinator.membership.Member;

/** Where one piece of work has gone wrong, to try it elsewhere and to know when to stop trying. */
final class RetryRecord {
  private static final int MAX_FAILURES = 8;

  /** Work that crashes its process looks like a lost machine, so losses have a limit too. */
  private static final int MAX_LOSSES = 20;

  private final Set<Member> failedOn = new HashSet<>();
  private int losses;
  private String last = "";

  void failed(Member member, String error) {
    failedOn.add(member);
    last = error + " (on " + member.name + ")";
  }

  void lost(Member member) {
    losses++;
    last = losses + " workers were lost while they held it, the last being " + member.name;
  }

  boolean failedOn(Member member) {
    return failedOn.contains(member);
  }

  /** Whether nobody is left to try. With no able worker at all, one may still join. */
  boolean hopeless(Collection<Member> present, Predicate<Member> able) {
    if (losses >= MAX_LOSSES || failedOn.size() >= MAX_FAILURES) return true;
    if (failedOn.isEmpty()) return false;
    List<Member> candidates = present.stream().filter(able).toList();
    return !candidates.isEmpty() && failedOn.containsAll(candidates);
  }

  String last() {
    return last;
  }
}
