#include "figures/lettering.hpp"

#include "base/markup.hpp"
#include "base/resources.hpp"
#include "base/text.hpp"

#include <stb_truetype.h>

namespace shadelab {
namespace {

constexpr double kCapitalHeight = 0.73;

stbtt_fontinfo loadFont(std::string_view name) {
    stbtt_fontinfo font{};
    stbtt_InitFont(&font, reinterpret_cast<const unsigned char*>(resource(name).data()), 0);
    return font;
}

struct Glyph {
    const stbtt_fontinfo* font;
    int index;
    float scale;
    dvec2 pen;
};

/// Calls `use` for each glyph, and returns the width.
template <typename Use>
double layOutText(std::string_view markup, double size, Use use) {
    static const stbtt_fontinfo text = loadFont("fonts/bold");
    static const stbtt_fontinfo symbols = loadFont("fonts/symbols");
    double x = 0;
    for (const Span& span : parseMarkup(markup)) {
        for (const char32_t character : toCodePoints(span.text)) {
            const int code = character < ' ' ? ' ' : static_cast<int>(character);
            const stbtt_fontinfo* font = stbtt_FindGlyphIndex(&text, code) != 0 ? &text : &symbols;
            const float scale =
                stbtt_ScaleForMappingEmToPixels(font, static_cast<float>(size * scriptScale(span.script)));
            const Glyph glyph{font, stbtt_FindGlyphIndex(font, code), scale, {x, size * scriptDrop(span.script)}};
            use(glyph);
            int advance = 0;
            stbtt_GetGlyphHMetrics(font, glyph.index, &advance, nullptr);
            x += advance * static_cast<double>(scale);
        }
    }
    return x;
}

void blend(Image& image, ivec2 place, const dvec4& color) {
    if (color.a <= 0 || !Rect{{0, 0}, image.size}.contains(place)) return;
    const dvec4 under = dvec4(image.at(place)) / 255.0;
    const double kept = under.a * (1 - color.a);
    const dvec3 mixed = (dvec3(color) * color.a + dvec3(under) * kept) / (color.a + kept);
    image.at(place) = Pixel(dvec4(mixed, color.a + kept) * 255.0 + 0.5);
}

}  // namespace

double textWidth(std::string_view markup, double size) {
    return layOutText(markup, size, [](const Glyph&) {});
}

void drawText(Image& image, std::string_view markup, double size, dvec2 left) {
    layOutText(markup, size, [&](const Glyph& glyph) {
        const dvec2 pen = glyph.pen + left + dvec2(0, size * kCapitalHeight / 2);
        ivec2 extent(0);
        ivec2 offset(0);
        unsigned char* coverage =
            stbtt_GetGlyphBitmapSubpixel(glyph.font, glyph.scale, glyph.scale, static_cast<float>(glm::fract(pen.x)), 0,
                                         glyph.index, &extent.x, &extent.y, &offset.x, &offset.y);
        const ivec2 corner = ivec2(std::floor(pen.x), std::round(pen.y)) + offset;
        for (int i = 0; coverage != nullptr && i < extent.x * extent.y; ++i) {
            blend(image, corner + ivec2(i % extent.x, i / extent.x), {1, 1, 1, coverage[i] / 255.0});
        }
        stbtt_FreeBitmap(coverage, nullptr);
    });
}

void drawRoundedBox(Image& image, dvec2 low, dvec2 high, double radius, const dvec4& color) {
    for (int y = static_cast<int>(low.y); y < high.y; ++y) {
        for (int x = static_cast<int>(low.x); x < high.x; ++x) {
            const dvec2 center = dvec2(x, y) + 0.5;
            const double outside = glm::distance(center, glm::clamp(center, low + radius, high - radius)) - radius;
            blend(image, {x, y}, {dvec3(color), color.a * glm::clamp(0.5 - outside, 0.0, 1.0)});
        }
    }
}

}  // namespace shadelab
