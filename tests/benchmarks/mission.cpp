// A cloud about the Moon with a mission's forces, as a careful C++ user would write it: Boost.Odeint for each sample, and gravity
// series that stop where their terms no longer matter. Like most such programs, it leaves the edges of shadows to the step control.
// Usage: mission DATA_FOLDER ET X Y Z VX VY VZ DAYS SIGMA_R SIGMA_V SAMPLES STEPS TOLERANCE MOON_DEGREE EARTH_DEGREE AREA_TO_MASS
#include "point_masses.hpp"
#include <algorithm>
#include <boost/numeric/odeint.hpp>
#include <chrono>
#include <random>
#include <sstream>

constexpr double moon_radius = 1737.4, earth_radius = 6378.1366, sun_radius = 695700, au = 149597870.7;
constexpr int most_degree = 51;

double dot(const Vec &a, const Vec &b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }
Vec minus(const Vec &a, const Vec &b) { return {a[0] - b[0], a[1] - b[1], a[2] - b[2]}; }

// Axes that are turned about z, then x, then z.
struct Axes {
    Vec rows[3];
    explicit Axes(const Vec &angles) {
        const double s1 = std::sin(angles[0]), c1 = std::cos(angles[0]), s2 = std::sin(angles[1]), c2 = std::cos(angles[1]);
        const double s3 = std::sin(angles[2]), c3 = std::cos(angles[2]);
        rows[0] = {c3 * c1 - s3 * c2 * s1, c3 * s1 + s3 * c2 * c1, s3 * s2};
        rows[1] = {-s3 * c1 - c3 * c2 * s1, -s3 * s1 + c3 * c2 * c1, c3 * s2};
        rows[2] = {s2 * s1, -s2 * c1, c2};
    }
};

// Cunningham's recursion on normalized harmonics, without the central term.
struct Field {
    using Table = double[most_degree + 1][most_degree + 2];
    double gm = 0, radius = 0;
    int degree;
    Table c{}, s{}, of_last{}, of_before{}, up{}, level{}, down{};

    Field(const std::string &path, int degree) : degree(degree) {
        std::ifstream in(path);
        for (std::string line, key; std::getline(in, line);) {
            std::istringstream words(line);
            int n, m;
            if (!(words >> key)) continue;
            if (key.ends_with("gravity_constant")) words >> gm, gm /= 1e9;
            if (key == "radius") words >> radius, radius /= 1e3;
            if (key == "gfc" && words >> n >> m && n >= 2 && n <= degree) words >> c[n][m] >> s[n][m];
        }
        for (int n = 1; n <= degree + 1; ++n) {
            const double ratio = (2.0 * n + 1) / (2 * n + 3);
            for (int m = 0; m <= n; ++m) {
                const double scale = m < n ? (2.0 * n + 1) / ((n - m) * (n + m)) : 0;
                of_last[n][m] = m < n ? std::sqrt(scale * (2 * n - 1)) : std::sqrt(n == 1 ? 3 : (2.0 * n + 1) / (2 * n));
                of_before[n][m] = m < n - 1 ? std::sqrt(scale * (n + m - 1) * (n - m - 1) / (2 * n - 3)) : 0;
                up[n][m] = std::sqrt(ratio * (n + m + 1) * (n + m + 2) / (m == 0 ? 2 : 4));
                level[n][m] = std::sqrt(ratio * (n - m + 1) * (n + m + 1));
                down[n][m] = m == 0 ? 0 : std::sqrt(ratio * (n - m + 1) * (n - m + 2) / (m == 1 ? 2 : 4));
            }
        }
    }

    void add(const Axes &axes, const Vec &r, double sign, double *acceleration) const {
        const double scale = radius / dot(r, r), square = radius * scale, surface = gm / (radius * radius);
        const double x = scale * dot(axes.rows[0], r), y = scale * dot(axes.rows[1], r), z = scale * dot(axes.rows[2], r);
        const int last = std::min<double>(degree, 2 * std::log(1e-19 / (1e-3 * surface)) / std::log(square) - 2);

        // Three rows in turn, each with a zero before its first order.
        double v[3][most_degree + 3]{}, w[3][most_degree + 3]{}, ax = 0, ay = 0, az = 0;
        v[0][1] = std::sqrt(square);
        for (int n = 1; n <= last + 1; ++n) {
            double *__restrict vn = v[n % 3] + 1, *__restrict wn = w[n % 3] + 1;
            const double *v1 = v[(n + 2) % 3] + 1, *w1 = w[(n + 2) % 3] + 1, *v2 = v[(n + 1) % 3] + 1, *w2 = w[(n + 1) % 3] + 1;
            for (int m = 0; m < n; ++m) {
                vn[m] = of_last[n][m] * z * v1[m] - of_before[n][m] * square * v2[m];
                wn[m] = of_last[n][m] * z * w1[m] - of_before[n][m] * square * w2[m];
            }
            vn[n] = of_last[n][n] * (x * v1[n - 1] - y * w1[n - 1]), wn[n] = of_last[n][n] * (x * w1[n - 1] + y * v1[n - 1]);
            for (int m = 0, k = n - 1; m < n; ++m) {
                const double cm = c[k][m], sm = s[k][m];
                ax += down[k][m] * (cm * vn[m - 1] + sm * wn[m - 1]) - up[k][m] * (cm * vn[m + 1] + sm * wn[m + 1]);
                ay += down[k][m] * (sm * vn[m - 1] - cm * wn[m - 1]) + up[k][m] * (sm * vn[m + 1] - cm * wn[m + 1]);
                az -= level[k][m] * (cm * vn[m] + sm * wn[m]);
            }
        }
        for (int k = 0; k < 3; ++k) acceleration[k] += sign * surface * (ax * axes.rows[0][k] + ay * axes.rows[1][k] + az * axes.rows[2][k]);
    }
};

// The share of the Sun's disc that a body leaves visible.
double visible(const Vec &to_body, double radius, const Vec &to_sun) {
    if (dot(to_body, to_sun) <= 0) return 1;
    const double near = std::sqrt(dot(to_body, to_body)), far = std::sqrt(dot(to_sun, to_sun));
    const double a = std::asin(sun_radius / far), b = std::asin(radius / near), c = std::acos(dot(to_body, to_sun) / (near * far));
    if (c >= a + b) return 1;
    if (c <= std::abs(b - a)) return b >= a ? 0 : 1 - b * b / (a * a);
    const double x = ((c - b) * (c + b) + a * a) / (2 * c), y = std::sqrt(std::max(0.0, a * a - x * x));
    return 1 - (a * a * std::atan2(y, x) + b * b * std::atan2(y, c - x) - c * y) / (M_PI * a * a);
}

struct Mission {
    Dynamics masses;
    Segment librations;
    Field moon, earth;
    double push;
    void operator()(const State &y, State &rate, double t) const {
        Vec other, sun;
        masses.pull(y, rate, t, other, sun);
        const Vec r{y[0], y[1], y[2]}, to_sun = minus(sun, r);
        if (moon.degree) moon.add(Axes(librations.at(masses.epoch + t)), r, 1, &rate[3]);
        if (earth.degree) {
            // From the Moon, the Earth's precession and daily turn are all that shows.
            const double days = (masses.epoch + t - 69.184) / 86400, turn = 2 * M_PI * (0.779057273264 + 1.00273781191135448 * days);
            const Axes axes({M_PI / 2, 9.71660e-3 * days / 36525, turn - M_PI / 2});
            earth.add(axes, minus(r, other), 1, &rate[3]), earth.add(axes, minus({}, other), -1, &rate[3]);
        }
        const double share = std::min(visible(minus({}, r), moon_radius, to_sun), visible(minus(other, r), earth_radius, to_sun));
        for (int k = 0; k < 3; ++k) rate[3 + k] -= share * push * au * au * Dynamics::cube(to_sun) * to_sun[k];
    }
};

int main(int argc, char **argv) {
    const auto number = [&](int i) { return std::atof(argv[i]); };
    if (argc != 18 || std::max(number(15), number(16)) >= most_degree) return std::fputs("see the usage line in mission.cpp\n", stderr), 2;
    const std::string data = argv[1];
    const auto bodies = read_kernel(data + "/de440_1970_2060.bsp"), axes = read_kernel(data + "/moon_pa_de440_1970_2060.bpc");
    auto segments = read_segments(bodies, number(2));
    static const Mission mission{{segments[301], segments[3], segments[10], true, number(2)},
                                 read_segments(axes, number(2), 5)[31008],
                                 {data + "/GRGM1200A_100.gfc", static_cast<int>(number(15))},
                                 {data + "/EGM2008_70.gfc", static_cast<int>(number(16))},
                                 1361 / 299792458.0 * number(17) / 1000};
    const long samples = number(12), steps = number(13);
    const double interval = number(9) * 86400 / steps, tolerance = number(14);

    namespace ode = boost::numeric::odeint;
    std::mt19937_64 generator(1);
    std::normal_distribution<double> normal;
    State state;
    const auto began = std::chrono::steady_clock::now();
    for (long i = samples - 1; i >= 0; --i) {  // the last is the nominal state, so that its error can be read
        for (int k = 0; k < 6; ++k) state[k] = number(3 + k) + (i ? number(10 + k / 3) * normal(generator) : 0);
        for (long step = 0; step < steps; ++step)
            ode::integrate_adaptive(ode::make_controlled<ode::runge_kutta_fehlberg78<State>>(tolerance, tolerance), std::cref(mission),
                                    state, step * interval, (step + 1) * interval, interval);
    }
    const std::chrono::duration<double> took = std::chrono::steady_clock::now() - began;
    std::printf("{\"SecondsPerSample\": %.6g, \"End\": [%.7f, %.7f, %.7f]}\n", took.count() / samples, state[0], state[1], state[2]);
}
