package telly;

import java.util.HashSet;
import java.util.Set;

/** Plays the game by trying many short plans on a copy of Telly, and following the one that ends best. */
final class Autopilot {
    /** In frames: how often it thinks, how far ahead it counts prizes, and how long it then waits for a landing. */
    private static final int THINK_EVERY = 6;

    private static final int HORIZON = 54;
    private static final int LONGEST = 130;

    /** Run to the right, but let go for some frames, and hold the jump key for some. Times are the world's frames. */
    private record Plan(int pauseFrom, int pauseTo, int jumpFrom, int jumpTo) {
        Controls at(int frame) {
            return new Controls(frame >= pauseFrom && frame < pauseTo ? 0 : 1, frame >= jumpFrom && frame < jumpTo);
        }
    }

    private Plan plan = new Plan(0, 0, 0, 0);

    Controls choose(World world) {
        int now = world.frame;
        if (now == 0) {
            plan = new Plan(0, 0, 0, 0);
        }
        if (now % THINK_EVERY == 0) {
            double best = worth(plan, world) + 1;
            for (int[] pause :
                    new int[][] {{0, 0}, {0, 12}, {0, 30}, {12, 30}, {24, 44}, {36, LONGEST}, {46, LONGEST}}) {
                for (int jump = 0; jump <= 30; jump += 3) {
                    for (int hold : jump == 0 ? new int[] {0, 8, 24} : new int[] {8, 24}) {
                        Plan other = new Plan(now + pause[0], now + pause[1], now + jump, now + jump + hold);
                        double worth = worth(other, world);
                        plan = worth > best ? other : plan;
                        best = Math.max(best, worth);
                    }
                }
            }
        }
        return plan.at(now);
    }

    /** The pixels that a plan gains, with more for prizes and far less for getting hurt. */
    private static double worth(Plan plan, World world) {
        Hero hero = new Hero(world.hero);
        Set<Level.Spot> prizes = new HashSet<>();
        Set<Bug> squashed = new HashSet<>();
        double worth = 0;
        for (int i = 0; i < LONGEST && (i < HORIZON || hero.inAir > 0); i++) {
            int frame = world.frame + i + 1;
            hero.move(plan.at(frame - 1), world.map);
            boolean hurt = hero.sunk() || hero.onSpikes(world.map);
            for (Bug bug : world.bugs) {
                if (bug.touches(hero, frame) && squashed.add(bug)) {
                    hurt |= !hero.stamps(bug, frame);
                    worth += 100 - 0.2 * i;
                }
            }
            if (hurt) {
                return i - 1000;
            }
            for (Level.Spot prize : hero.prizes(world.map)) {
                // A prize is worth less the later it comes, or it would always be put off.
                worth += prizes.add(prize) ? 90 - 0.2 * i : 0;
            }
            worth += i < HORIZON ? hero.dx : 0;
        }
        return worth + 0.2 * hero.y;
    }
}
