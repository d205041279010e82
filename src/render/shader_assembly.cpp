#include "render/shader_assembly.hpp"

#include "base/resources.hpp"
#include "scene/parameter.hpp"
#include "scene/queries.hpp"

namespace shadelab {
namespace {

/// A mistake is made by editing the correct source, so the files that students read carry no trace of it.
struct Edit {
    bool Mistakes::*mistake;
    std::string_view file;
    std::string_view correct;
    std::string_view wrong;
};

constexpr std::string_view kWorldNormal = "vec3 N = surface.normal;";
constexpr std::string_view kViewNormal = "vec3 N = mat3(viewFromWorld) * surface.normal;";

constexpr std::array<Edit, 7> kEdits{{
    {&Mistakes::modelMatrixNormals, "surface.glsl", "normalMatrix * normal", "mat3(worldFromObject) * normal"},
    {&Mistakes::unclampedDiffuse, "cosines.glsl", "max(dot(N, L), 0.0)", "dot(N, L)"},
    {&Mistakes::ungatedSpecular, "cosines.glsl", "dot(N, L) > 0.0 ? cosinePower(cosine, n) : 0.0",
     "cosinePower(cosine, n)"},
    {&Mistakes::reversedLight, "lights.glsl", "return Incident(L,", "return Incident(-L,"},
    {&Mistakes::mixedSpaces, "illuminate.glsl", kWorldNormal, kViewNormal},
    {&Mistakes::mixedSpaces, "channels.glsl", kWorldNormal, kViewNormal},
    {&Mistakes::doubleGamma, "fragment.glsl", "if (SRGB) color = encodeSrgb(color);",
     "color = encodeSrgb(encodeSrgb(color));"},
}};

void replaceAll(gl::Piece& piece, std::string_view from, std::string_view to, std::string_view comment) {
    std::size_t at = piece.text.find(from);
    if (at == std::string::npos) throw std::logic_error(fmt::format("{} no longer says {}", piece.name, from));
    for (; at != std::string::npos; at = piece.text.find(from, at + to.size())) {
        piece.text.replace(at, from.size(), to);
        piece.text.insert(piece.text.find('\n', at), comment);
    }
}

gl::Piece builtInPiece(std::string_view name) {
    return {std::string(name), std::string(resource(fmt::format("shaders/{}", name)))};
}

template <typename Enum>
std::string_view nameOf(std::string_view path, Enum value) {
    return addressOf(path).parameter->choices[static_cast<int>(value)].name;
}

gl::Piece pieceFor(const Variant& variant, std::string_view name) {
    if (name == "reflection.glsl") {
        if (variant.reflection == Reflection::Custom) return {variant.custom.name, variant.custom.text, false};
        return builtInPiece(fmt::format("reflection/{}.glsl", nameOf("shading.reflection", variant.reflection)));
    }
    gl::Piece piece = builtInPiece(name == "illuminate.glsl" && !showsColor(variant.channel) ? "channels.glsl" : name);
    for (const Edit& edit : kEdits) {
        if (variant.mistakes.*edit.mistake && piece.name == edit.file) {
            replaceAll(piece, edit.correct, edit.wrong, "  // MISTAKE");
        }
    }
    if (variant.mistakes.noRenormalization && piece.name == "phong.frag") {
        replaceAll(piece, "RENORMALIZE ? unit(normal) : normal", "normal", "  // MISTAKE");
    }
    if (variant.channel == Channel::Clamped && piece.name == "surface.glsl") {
        replaceAll(piece, "return clamp(color, 0.0, 1.0);", "return markClamped(color);", "");
    }
    return piece;
}

}  // namespace

std::string definesOf(const Variant& variant) {
    std::string text;
    const auto define = [&](std::string_view name, const auto& value) {
        text += fmt::format("#define {} {}\n", name, value);
    };
    constexpr std::array kTypes{"POINT", "DIRECTIONAL", "SPOT", "AREA"};
    std::string lights;
    for (const Variant::LightKind& light : variant.lights) {
        lights += fmt::format("DO({}, {}, {}) ", light.index, kTypes[static_cast<int>(light.type)], light.shadows);
    }
    define("FOR_EACH_LIGHT(DO)", lights);
    define("MODEL", static_cast<int>(variant.model));
    define("INTERPOLATED", variant.interpolation == Interpolation::Screen ? "noperspective" : "smooth");
    define("RENORMALIZE", variant.renormalize);
    define("TWO_SIDED", variant.twoSided);
    define("TEXTURED", variant.textured);
    define("VERTEX_COLORS", variant.vertexColors);
    define("SHADOW_FILTER", static_cast<int>(variant.shadowFilter));
    define("FOG", static_cast<int>(variant.fog));
    define("FOG_RADIAL", variant.fogDistance == FogDistance::Radial);
    define("FOG_PER_VERTEX", variant.fogRate == FogRate::Vertex);
    define("SRGB", variant.encoding == Encoding::Srgb);
    define("CHANNEL", static_cast<int>(variant.channel));
    define("EIGHT_BIT_DEPTH", static_cast<int>(variant.eightBitDepth));
    return text;
}

ProgramSource assemble(const Variant& variant) {
    const std::string_view stem =
        variant.interpolation == Interpolation::Scanline ? "scanline" : nameOf("shading.model", variant.model);
    const auto find = [&](std::string_view name) { return pieceFor(variant, name); };
    std::string defines = definesOf(variant);
    if (variant.channel == Channel::Clamped) defines += resource("shaders/clamp_marker.glsl");
    if (variant.stage == Stage::Keep) {
        return {{defines, "deferred/keep.vert", find}, {defines, "deferred/keep.frag", find}};
    }
    if (variant.stage == Stage::Light) {
        return {{defines, "deferred/light.vert", find}, {defines, "deferred/light.frag", find}};
    }
    return {{defines, fmt::format("{}.vert", stem), find}, {defines, fmt::format("{}.frag", stem), find}};
}

ProgramSource assemblePass(std::string_view vertex, std::string_view fragment, std::string_view defines) {
    return {{defines, fmt::format("passes/{}", vertex), builtInPiece},
            {defines, fmt::format("passes/{}", fragment), builtInPiece}};
}

}  // namespace shadelab
