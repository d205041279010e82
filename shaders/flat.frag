// Every pixel gets the polygon's one colour.
#include "fragment.glsl"

flat in Radiance front, back;

void main() {
    show(sideSeen(front, back));
}
