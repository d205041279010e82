// Every pixel gets a blend of vertex colours.
#include "fragment.glsl"

INTERPOLATED in Radiance front, back;

void main() {
    show(sideSeen(front, back));
}
