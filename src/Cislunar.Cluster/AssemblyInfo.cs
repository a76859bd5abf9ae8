global using static System.FormattableString;
global using static Cislunar.ErrorId;
