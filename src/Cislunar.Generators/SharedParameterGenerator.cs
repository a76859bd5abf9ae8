using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Cislunar.Generators;

/// <summary>Gives each partial cmdlet the parameters that its interfaces declare, with their attributes and their help.</summary>
/// <remarks>
/// PowerShell binds only the properties of a cmdlet's own class, and a chain of base classes cannot give one cmdlet a span and samples
/// and another a span and outputs.
/// </remarks>
[Generator]
public sealed class SharedParameterGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var cmdlets = context.SyntaxProvider.ForAttributeWithMetadataName(
            "System.Management.Automation.CmdletAttribute",
            (node, _) => node is ClassDeclarationSyntax type && type.Modifiers.Any(SyntaxKind.PartialKeyword),
            (found, _) => (found.TargetSymbol.Name, Source: PartFor((INamedTypeSymbol)found.TargetSymbol)));
        context.RegisterSourceOutput(cmdlets, (output, cmdlet) => output.AddSource($"{cmdlet.Name}.g.cs", cmdlet.Source));
    }

    private static string PartFor(INamedTypeSymbol cmdlet)
    {
        PropertyDeclarationSyntax[] parameters =
        [
            .. from shared in cmdlet.AllInterfaces
               from member in shared.GetMembers().OfType<IPropertySymbol>()
               from declaration in member.DeclaringSyntaxReferences
               select (PropertyDeclarationSyntax)declaration.GetSyntax(),
        ];
        var usings = parameters.SelectMany(one => one.SyntaxTree.GetCompilationUnitRoot().Usings).Select(one => one.ToString()).Distinct();
        var properties = parameters.Select(one =>
            $"{one.GetLeadingTrivia()}{one.AttributeLists} public {one.Type} {one.Identifier} {{ get; set; }} = {DefaultOf(one)};");
        return $$"""
            #nullable enable
            {{string.Join("\n", usings)}}
            namespace {{cmdlet.ContainingNamespace}};
            partial class {{cmdlet.Name}}
            {
            {{string.Join("\n", properties)}}
            }
            """;
    }

    /// <summary>An interface's property has no initializer, so its default stands in [PSDefaultValue(Value = …)].</summary>
    private static string DefaultOf(PropertyDeclarationSyntax parameter) => parameter.AttributeLists
        .SelectMany(list => list.Attributes)
        .FirstOrDefault(attribute => attribute.Name.ToString() == "PSDefaultValue")
        ?.ArgumentList?.Arguments.Single().Expression.ToString() ?? "default!";
}
