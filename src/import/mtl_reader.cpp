#include "import/mtl_reader.hpp"

#include "base/text.hpp"
#include "import/words.hpp"

#include <algorithm>

namespace shadelab {
namespace {

constexpr double kMostNs = 1000;  // The top of Ns's range in the format.

/// A material as far as its lines have described it.
struct Draft {
    std::string name;
    std::optional<dvec3> ambient;
    std::optional<dvec3> diffuse;
    MtlMaterial result{.material = {.kd = 1, .ks = 1, .specularColor = dvec3(0)}};
};

dvec3 readColor(Words& words) {
    dvec3 color(words.number());  // One number is a grey.
    if (!words.peek().empty()) {
        color.g = words.number();
        color.b = words.number();
    }
    return glm::clamp(color, 0.0, 1.0);
}

/// Options such as -s take one to three numbers.
dvec2 readOptionNumbers(Words& words, dvec3 values) {
    for (int i = 0; i < 3 && parseNumber(words.peek()); ++i) values[i] = words.number();
    return {values};
}

void readTextureMap(Words& words, MtlMaterial& material) {
    constexpr std::array kOneWordOptions{"-blendu", "-blendv",  "-bm",     "-boost", "-cc",
                                         "-clamp",  "-imfchan", "-texres", "-type",  "-colorspace"};
    for (;;) {
        Words after = words;
        const std::string option = lowerCase(after.next());
        if (option == "-s") {
            material.uvScale = readOptionNumbers(after, dvec3(1));
        } else if (option == "-o") {
            material.uvOffset = readOptionNumbers(after, dvec3(0));
        } else if (option == "-t" || option == "-mm") {
            readOptionNumbers(after, dvec3(0));
        } else if (std::find(kOneWordOptions.begin(), kOneWordOptions.end(), option) != kOneWordOptions.end()) {
            after.next();
        } else {
            break;
        }
        words = after;
    }
    material.texture = words.rest();
}

/// Every other key describes something that our equation has no term for.
void readKey(std::string_view key, Words& words, Draft& draft) {
    Material& material = draft.result.material;
    if (isKeyword(key, "ka")) draft.ambient = readColor(words);
    if (isKeyword(key, "kd")) draft.diffuse = readColor(words);
    if (isKeyword(key, "ks")) material.specularColor = readColor(words);
    if (isKeyword(key, "ke")) material.emissive = readColor(words);
    if (isKeyword(key, "ns")) material.shininess = std::clamp(words.number(), 0.0, kMostNs);
    if (isKeyword(key, "map_kd")) readTextureMap(words, draft.result);
}

MtlMaterial complete(const Draft& draft) {
    MtlMaterial result = draft.result;
    Material& material = result.material;
    material.diffuseColor = draft.diffuse.value_or(dvec3(0.8));
    // Maya writes a black Kd where a texture takes its place.
    if (!result.texture.empty() && draft.diffuse.value_or(dvec3(0)) == dvec3(0)) material.diffuseColor = dvec3(1);

    material.ambientColor = material.diffuseColor;
    if (!draft.ambient || *draft.ambient == dvec3(1)) {
        material.ka = kImportedKa;  // Blender writes white for every material, which would wash its colour out.
    } else if (*draft.ambient == dvec3(0)) {
        material.ka = 0;  // The same picture as a black colour gives, but the slider still does something.
    } else {
        material.ka = 1;
        material.ambientColor = *draft.ambient;
    }
    return result;
}

}  // namespace

void readMtl(std::string bytes, const Path& path, MtlLibrary& library, ModelBuilder& builder) {
    const std::string text = normalizeText(std::move(bytes));
    std::optional<Draft> draft;
    const auto store = [&] {
        if (draft) library.try_emplace(draft->name, complete(*draft));
    };
    for (Words words(text); words.nextLine();) {
        const std::string_view key = words.next();
        if (isKeyword(key, "newmtl")) {
            store();
            draft = Draft{.name = std::string(words.rest())};
            draft->result.folder = path.parent_path();
        } else if (draft) {
            try {
                words.namingLine([&] { readKey(key, words, *draft); });
            } catch (const Error& error) {
                builder.warn(fmt::format("{}: {}; {} is ignored", toUtf8(path.filename()), error.what(), key));
            }
        }
    }
    store();
}

}  // namespace shadelab
