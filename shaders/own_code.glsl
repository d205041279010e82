// What stands around a student's function: it counts the turns of its loops, and cuts them off.

int shadelabTurns = 0;
int shadelabEndlessLine = 0;

bool shadelabGoesOn(int line) {
    if (++shadelabTurns <= MOST_LOOP_TURNS) return true;
    shadelabEndlessLine = line;
    return false;
}

// Its global names now begin with yours0.
#include "your code"

Reflectance reflection(vec3 N, vec3 L, vec3 V, Material m) {
    shadelabTurns = 0;
    return yours0reflection(N, L, V, m);
}
