#include "diagrams/captions.hpp"

#include "diagrams/canvas.hpp"

namespace shadelab {
namespace {

constexpr vec2 kCaptionPadding{0.6F * kEmPerHeight, 0.85F * kEmPerHeight - 0.5F};

/// A label, and the part of the picture at whose top it is centred.
struct Caption {
    std::string markup;
    Rect area;
};

std::vector<Caption> captionsOf(const LoadedScene& loaded) {
    const Layout layout = layoutInForce(loaded.scene);
    std::vector<Caption> captions;
    for (int i = 0; i < std::ssize(loaded.views); ++i) {
        const LoadedView& view = loaded.views[i];
        Rect area = view.frame;
        if (layout == Layout::Wipe) {
            area.size.x /= 2;
            area.origin.x = i * area.size.x;
        }
        if (!view.label.empty() && !view.visible.empty()) captions.push_back({view.label, area});
    }
    if (layout == Layout::Difference && captions.size() == 2) {
        return {{captions[0].markup + "  against  " + captions[1].markup, captions[0].area}};
    }
    return captions;
}

}  // namespace

float drawCaptions(DisplayList& list, const LoadedScene& loaded, const CaptionLook& look) {
    const std::vector<Caption> captions = captionsOf(loaded);
    const auto textOf = [&](const Caption& caption) { return RichText(Style{}).bold(caption.markup, look.ink); };
    const auto roomOf = [](const Caption& caption) { return 0.96F * static_cast<float>(caption.area.size.x); };
    float height = look.height;
    for (const Caption& caption : captions) {
        height = std::min(height, roomOf(caption) / (textOf(caption).resize(1).measure().x + 2 * kCaptionPadding.x));
    }
    const bool wraps = height < look.leastHeight;
    height = std::max(height, look.leastHeight);
    for (const Caption& caption : captions) {
        const RichText text = textOf(caption).resize(height);
        const float width = wraps ? roomOf(caption) - height * kCaptionPadding.x : kNoWrap;
        const float top = height * (0.45F * kEmPerHeight + kCaptionPadding.y);
        const Area area(caption.area);
        drawPlate(list, text, {area.center().x, area.low.y + top + text.measure(width).y / 2}, width, kCaptionPadding);
    }
    return height;
}

void drawBorders(DisplayList& list, const Style& style, const LoadedScene& loaded) {
    constexpr Color kBorder = rgb(0x3C414E);
    for (const LoadedView& view : loaded.views) {
        const Area frame(view.frame);
        if (view.frame.end().x < loaded.size.x)
            list.box({{frame.high.x - style.px(1), frame.low.y}, frame.high}, kBorder);
        if (view.frame.end().y < loaded.size.y)
            list.box({{frame.low.x, frame.high.y - style.px(1)}, frame.high}, kBorder);
    }
}

float drawDivider(DisplayList& list, const Style& style, const LoadedScene& loaded) {
    const Area right(loaded.views.back().visible);
    list.box({{right.low.x - style.px(1), 0}, {right.low.x + style.px(1), right.high.y}}, withAlpha(kWhite, 0.8));
    return right.low.x;
}

void drawLegend(DisplayList& list, const LoadedScene& loaded, float textHeight, float y) {
    const float em = textHeight * kEmPerHeight;
    const int width = loaded.size.x / 3;
    const vec2 left{static_cast<float>(loaded.size.x - width) / 2, y};
    for (int x = 0; x < width; ++x) {
        const vec2 low = glm::floor(left + vec2(x, -em / 3));
        list.box({low, low + vec2(1, std::ceil(2 * em / 3))}, toColor(heatColor((x + 0.5) / width)));
    }
    const auto write = [&](const std::string& text, float x) {
        list.text(RichText(Style{}).bold(text, kWhite).resize(textHeight), left + vec2(x, -textHeight / 2));
    };
    write("0", -1.1F * em);
    write(fmt::format("{:.0f} of 255", loaded.scene.differenceRange), static_cast<float>(width) + em / 2);
}

void drawDepthLegend(DisplayList& list, const Style& style, const LoadedView& view, float bottomMargin) {
    constexpr int kShades = 32;
    const bool map = view.scene.output.channel == Channel::ShadowMap;
    if (!map && view.scene.output.channel != Channel::Depth) return;
    const dvec2 range = view.world.depthRange(view.viewpoint());
    const RichText nearest =
        RichText(style, TextSize::Small).plain(map ? "near the light" : "near, " + shortNumber(range.x));
    const RichText farthest = RichText(style, TextSize::Small).plain(map ? "far" : "far, " + shortNumber(range.y));
    const Area frame(view.visible);
    const float width = std::min(frame.size().x - style.px(32), style.px(240));
    if (width < nearest.measure().x + farthest.measure().x + style.px(8)) return;
    const vec2 low = glm::floor(vec2(frame.center().x - width / 2, frame.high.y - bottomMargin - style.px(42)));
    list.box({low - style.px(7), low + vec2(width + style.px(7), style.px(34))}, kPlateColor, style.px(6));
    for (int i = 0; i < kShades; ++i) {
        const vec2 ends = glm::round(low.x + vec2(i, i + 1) * width / static_cast<float>(kShades));
        const double grey = std::lerp(1.0, map ? 0.15 : 0.0, i / (kShades - 1.0));
        list.box({{ends[0], low.y}, {ends[1], low.y + style.px(10)}}, toColor(dvec3(grey)));
    }
    list.text(nearest, low + vec2(0, style.px(14)));
    list.text(farthest, low + vec2(width - farthest.measure().x, style.px(14)));
}

RichText describeDifference(const Style& style, const Difference& difference) {
    return RichText(style).markup(
        fmt::format("mean **{:.2f}**   largest **{}**   of 255;   **{:.1f}%** of pixels differ", difference.mean,
                    difference.largest, 100 * difference.changedShare));
}

}  // namespace shadelab
