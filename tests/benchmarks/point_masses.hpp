// What the C++ baselines share: DE440, and the Earth, the Moon and the Sun as point masses.
#pragma once
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <map>
#include <string>
#include <vector>

using Vec = std::array<double, 3>;
using State = std::array<double, 6>;
constexpr double gm_earth = 398600.435507, gm_moon = 4902.800118, gm_sun = 132712440041.279419;

struct Segment {
    const double *records;
    double start, span;
    int size;
    Vec at(double t) const {
        const double *r = records + size * static_cast<long>((t - start) / span);
        const int n = (size - 2) / 3;
        const double tau = (t - r[0]) / r[1];
        Vec b1{}, b2{};
        for (int j = n - 1; j > 0; --j)
            for (int k = 0; k < 3; ++k) {
                const double b = 2 * tau * b1[k] - b2[k] + r[2 + k * n + j];
                b2[k] = b1[k], b1[k] = b;
            }
        for (int k = 0; k < 3; ++k) b1[k] = tau * b1[k] - b2[k] + r[2 + k * n];
        return b1;
    }
};

inline std::vector<double> read_kernel(const std::string &path) {
    std::ifstream in(path, std::ios::binary | std::ios::ate);
    if (!in) std::fprintf(stderr, "cannot read %s\n", path.c_str()), std::exit(2);
    std::vector<double> file(in.tellg() / 8);
    in.seekg(0).read(reinterpret_cast<char *>(file.data()), 8 * file.size());
    return file;
}

// The segments that hold an epoch, from a little-endian type 2 kernel with one summary record. An SPK's have six integers, a PCK's five.
inline std::map<int, Segment> read_segments(const std::vector<double> &file, double epoch, int integers = 6) {
    int first;
    std::memcpy(&first, reinterpret_cast<const char *>(file.data()) + 76, sizeof first);
    const double *summary = file.data() + 128 * (first - 1);
    std::map<int, Segment> segments;
    for (int i = 0; i < summary[2]; ++i) {
        if (epoch < summary[3 + 5 * i] || epoch > summary[4 + 5 * i]) continue;
        int fields[6];
        std::memcpy(fields, summary + 3 + 5 * i + 2, sizeof fields);
        const double *tail = file.data() + fields[integers - 1] - 4;
        segments[fields[0]] = {file.data() + fields[integers - 2] - 1, tail[0], tail[1], static_cast<int>(tail[2])};
    }
    return segments;
}

struct Dynamics {
    Segment moon, barycenter, sun;
    bool lunar;
    double epoch;
    static double cube(const Vec &v) { const double s = v[0] * v[0] + v[1] * v[1] + v[2] * v[2]; return 1 / (s * std::sqrt(s)); }
    void operator()(const State &y, State &rate, double t) const {
        Vec other, solar;
        pull(y, rate, t, other, solar);
    }
    // Also gives the positions of the other primary and of the Sun.
    void pull(const State &y, State &rate, double t, Vec &other, Vec &solar) const {
        const Vec m = moon.at(epoch + t), b = barycenter.at(epoch + t), s = sun.at(epoch + t), r{y[0], y[1], y[2]};
        Vec to_other, to_sun;
        for (int k = 0; k < 3; ++k) {
            const double earth = -m[k] * gm_moon / gm_earth;
            other[k] = lunar ? earth - m[k] : m[k] - earth;
            solar[k] = s[k] - b[k] - (lunar ? m[k] : earth);
            to_other[k] = other[k] - r[k], to_sun[k] = solar[k] - r[k];
        }
        const double gm = lunar ? gm_moon : gm_earth, gm_other = lunar ? gm_earth : gm_moon;
        const double c0 = cube(r), c1 = cube(to_other), c2 = cube(other), c3 = cube(to_sun), c4 = cube(solar);
        for (int k = 0; k < 3; ++k) {
            rate[k] = y[3 + k];
            rate[3 + k] = -gm * c0 * r[k] + gm_other * (c1 * to_other[k] - c2 * other[k]) + gm_sun * (c3 * to_sun[k] - c4 * solar[k]);
        }
    }
};
