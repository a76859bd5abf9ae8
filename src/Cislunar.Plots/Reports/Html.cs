using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace Cislunar.Plots;

/// <summary>A piece of a page. Only the literal parts of a template are markup, so whatever a user wrote stays text.</summary>
internal sealed partial class Html
{
    private readonly StringBuilder markup = new();

    public void Add(FormattableString template) =>
        markup.AppendFormat(CultureInfo.InvariantCulture, template.Format, [.. template.GetArguments().Select(Escape)]).Append('\n');

    /// <summary>Text in which no line may end at the hyphen of a parameter or of a date.</summary>
    public static Html Prose(string text)
    {
        var prose = new Html();
        prose.markup.Append(Unbreakable().Replace(WebUtility.HtmlEncode(text), "<span class=\"unbroken\">$0</span>"));
        return prose;
    }

    /// <summary>A style sheet from inside this assembly.</summary>
    public void AddStyle(string resource)
    {
        using var reader = new StreamReader(typeof(Html).Assembly.GetManifestResourceStream(resource)!);
        markup.Append("<style>\n").Append(reader.ReadToEnd()).Append("</style>\n");
    }

    /// <summary>A table whose first cell in each row names the row. On a phone each row becomes a card.</summary>
    public void AddTable(string[] headings, IEnumerable<string[]> rows)
    {
        Add($"<table><thead><tr>");
        foreach (string heading in headings)
            Add($"<th scope=\"col\">{heading}</th>");
        Add($"</tr></thead><tbody>");
        foreach (string[] row in rows)
        {
            Add($"<tr><th scope=\"row\">{row[0]}</th>");
            foreach (var (heading, cell) in headings.Zip(row).Skip(1))
                Add($"<td data-heading=\"{heading}\">{cell}</td>");
            Add($"</tr>");
        }
        Add($"</tbody></table>");
    }

    /// <summary>Embeds a figure twice: at full width, and laid out again for a phone.</summary>
    public void AddFigure(Figure figure)
    {
        var format = figure.IsMatrix ? ImageFormat.Jpeg : ImageFormat.Png;
        string Embed(int width) => DataAddress(format.MediaType, format.Encode(new Sheet(figure, width, isCaptioned: false)));

        // Not a picture element, since Chromium takes its phone source when it prints.
        Add($"<figure><img class=\"narrow\" alt=\"{figure.Title}\" src=\"{Embed(Sheet.PhoneWidth)}\">");
        Add($"<img class=\"wide\" alt=\"{figure.Title}\" src=\"{Embed(Sheet.FullWidth)}\">");
        Add($"<figcaption><b>{Prose(figure.Title)}.</b> {Prose(figure.Caption)}</figcaption></figure>");
    }

    public static string DataAddress(string mediaType, byte[] content) => $"data:{mediaType};base64,{Convert.ToBase64String(content)}";

    public override string ToString() => markup.ToString();

    [GeneratedRegex("(?<= )-[A-Z][A-Za-z]{1,20}|[0-9]{4}-[0-9]{2}-[0-9]{2}(T[0-9:]{5,8}(\\.[0-9]{1,9})?)?")]
    private static partial Regex Unbreakable();

    private static object? Escape(object? value) => value switch
    {
        Html or int or double => value,
        _ => WebUtility.HtmlEncode(Convert.ToString(value, CultureInfo.InvariantCulture)),
    };
}
