<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr">
<context>
<name>PlateCheck</name>
<message>
<location filename="../../freecad_platecheck/dependencies.py" />
<source>PlateCheck needs Python 3.11 or later, and this FreeCAD has Python {0}.</source>
<translation>PlateCheck demande Python 3.11 ou ultérieur, et ce FreeCAD a Python {0}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/dependencies.py" />
<source>Install FreeCAD 1.0 or later.</source>
<translation>Installez FreeCAD 1.0 ou ultérieur.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/dependencies.py" />
<source>PlateCheck needs the Python package {0}.</source>
<translation>PlateCheck a besoin du paquet Python {0}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/dependencies.py" />
<source>Install PlateCheck with the Addon Manager, or run '{0}' in a terminal.</source>
<translation>Installez PlateCheck avec le gestionnaire des extensions, ou lancez '{0}' dans un terminal.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/dependencies.py" />
<source>Then start again.</source>
<translation>Redémarrez ensuite.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/dependencies.py" />
<source>and</source>
<translation>et</translation>
</message>
<message>
<location filename="../../freecad_platecheck/dependencies.py" />
<source>On Debian or Ubuntu run 'sudo apt install {0}'. Elsewhere run 'python -m pip install {1}' with FreeCAD's own Python.</source>
<translation>Sous Debian ou Ubuntu, lancez « sudo apt install {0} ». Ailleurs, lancez « python -m pip install {1} » avec le Python de FreeCAD.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/catalogue.py" />
<source>{0} was saved by a newer PlateCheck; update this one.</source>
<translation>{0} a été enregistré par un PlateCheck plus récent ; mettez celui-ci à jour.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/catalogue.py" />
<source>Verdict</source>
<translation>Verdict</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/fields.py" />
<source>{0}: {1} is not valid JSON: {2}.</source>
<translation>{0} : {1} n’est pas du JSON valide : {2}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/fields.py" />
<source>{0} has no "{1}"; it has {2}.</source>
<translation>{0} n’a pas de « {1} » ; il a {2}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/fields.py" />
<source>{0} cannot be "{1}"; choose from {2}.</source>
<translation>{0} ne peut pas valoir « {1} » ; choisissez parmi {2}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/fields.py" />
<source>a value for {0}</source>
<translation>une valeur pour {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>Distance</source>
<translation>Distance</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>Pressure</source>
<translation>Pression</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>Force</source>
<translation>Force</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>The greatest deflection</source>
<translation>La flèche maximale</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>The greatest von Mises stress</source>
<translation>La contrainte de von Mises maximale</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>The first natural frequency</source>
<translation>La première fréquence propre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>The elastic buckling factor</source>
<translation>Le coefficient critique de voilement élastique</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>The limit load over the given load</source>
<translation>La charge limite divisée par la charge donnée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>The greatest stress ratio</source>
<translation>Le taux de contrainte maximal</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>The least inertia of the stiffeners</source>
<translation>L’inertie minimale des raidisseurs</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>The shear resistance of the web</source>
<translation>La résistance de l’âme au cisaillement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>The resistance to a patch load</source>
<translation>La résistance à une charge concentrée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>The effective area</source>
<translation>L’aire efficace</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>The effective inertia about y</source>
<translation>L’inertie efficace autour de y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>The effective inertia of one pitch</source>
<translation>L’inertie efficace d’un pas</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>The resistance of the section to compression</source>
<translation>La résistance de la section à la compression</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>The buckling resistance</source>
<translation>La résistance au flambement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>The shear resistance along z</source>
<translation>La résistance à l’effort tranchant selon z</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>The resistance of the section to bending about y</source>
<translation>La résistance de la section à la flexion autour de y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>The resistance to lateral-torsional buckling</source>
<translation>La résistance au déversement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>The resistance to sagging</source>
<translation>La résistance au moment positif</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>The resistance at an end support</source>
<translation>La résistance sur appui d’extrémité</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>The resistance at an inner support</source>
<translation>La résistance sur appui intermédiaire</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>Governing</source>
<translation>Déterminant</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>The verification with the greatest ratio</source>
<translation>Le critère dont le taux est le plus élevé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>The combination in which it has that ratio</source>
<translation>La combinaison où il atteint ce taux</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/key_results.py" />
<source>Utilisation</source>
<translation>Taux de travail</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>pass, fail, out_of_scope, error, or stale</source>
<translation>pass, fail, out_of_scope, error ou stale (satisfait, non satisfait, hors domaine, erreur ou périmé)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>The greatest ratio; NaN unless it passes or fails</source>
<translation>Le taux maximal ; NaN si le verdict n’est ni satisfait ni non satisfait</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>Message</source>
<translation>Message</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>Why there is no pass or fail</source>
<translation>Pourquoi il n’y a pas de verdict</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>The ways to fail that were not checked</source>
<translation>Les modes de ruine qui n’ont pas été vérifiés</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>Provisional</source>
<translation>Provisoire</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>Supplied loads and supports that await confirming</source>
<translation>Charges et appuis proposés, à confirmer</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>Result</source>
<translation>Résultat</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>The packed result</source>
<translation>Le résultat compressé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>A digest of the engine and the case that the result is of</source>
<translation>Une empreinte du moteur et du cas dont provient le résultat</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>Case</source>
<translation>Cas</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>The case as last read from the model</source>
<translation>Le cas tel qu’il a été lu en dernier dans le modèle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>Placement</source>
<translation>Placement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>Frame</source>
<translation>Repère</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>Where the axes of the case lie</source>
<translation>La position des axes du cas</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>Depth</source>
<translation>Profondeur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>How far the model reaches along the frame's third axis</source>
<translation>L’étendue du modèle selon le troisième axe du repère</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>Repeats</source>
<translation>Répétitions</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>The shifts along the first axis at which the map is drawn</source>
<translation>Les décalages selon le premier axe auxquels la carte est dessinée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>What is checked</source>
<translation>Ce qui est vérifié</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>{0} has no {1} of its own.</source>
<translation>{0} n’a pas de {1:t} en propre.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>Kind</source>
<translation>Type</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>Category</source>
<translation>Catégorie</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>Self-weight</source>
<translation>Poids propre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>Variable load</source>
<translation>Charge variable</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>{name} check</source>
<translation>Vérification de {name}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/objects.py" />
<source>The checked object was deleted; undo that, or make a new check.</source>
<translation>L’objet vérifié a été supprimé ; annulez la suppression, ou créez une nouvelle vérification.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/revisions.py" />
<source>Visibility</source>
<translation>Visibilité</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/revisions.py" />
<source>Label</source>
<translation>Étiquette</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/revisions.py" />
<source>Source</source>
<translation>Source</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/revisions.py" />
<source>Thickness</source>
<translation>Épaisseur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/revisions.py" />
<source>Structure</source>
<translation>Structure</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/revisions.py" />
<source>Place</source>
<translation>Position</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/revisions.py" />
<source>Axes</source>
<translation>Axes</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/revisions.py" />
<source>Flanges</source>
<translation>Semelles</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/core/revisions.py" />
<source>References</source>
<translation>Références</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>Imposed A: dwellings</source>
<translation>Exploitation A : habitation</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>Imposed B: offices</source>
<translation>Exploitation B : bureaux</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>Imposed C: assembly</source>
<translation>Exploitation C : réunion</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>Imposed D: shops</source>
<translation>Exploitation D : commerces</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>Imposed E: storage</source>
<translation>Exploitation E : stockage</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>Imposed F: light vehicles</source>
<translation>Exploitation F : véhicules légers</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>Imposed G: heavy vehicles</source>
<translation>Exploitation G : véhicules lourds</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>Imposed H: roofs</source>
<translation>Exploitation H : toitures</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>Permanent</source>
<translation>Permanente</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>Snow, up to 1000 m</source>
<translation>Neige, jusqu’à 1000 m</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>Snow, above 1000 m</source>
<translation>Neige, au-delà de 1000 m</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>Wind</source>
<translation>Vent</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>Temperature</source>
<translation>Température</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>Accidental</source>
<translation>Accidentelle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>Already factored</source>
<translation>Déjà pondérée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>Sets the factors of EN 1990.</source>
<translation>Fixe les coefficients de l'EN 1990.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>A load that is already factored gets no further factor</source>
<translation>Une charge déjà pondérée ne reçoit aucun autre coefficient</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>Load case</source>
<translation>Cas de charge</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>Loads with the same name act together</source>
<translation>Les charges de même nom agissent ensemble</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>Exclusive group</source>
<translation>Groupe exclusif</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>Load cases with the same group never act together, such as winds</source>
<translation>Les cas de charge d’un même groupe n’agissent jamais ensemble, comme les vents</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>Duration</source>
<translation>Durée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>For the strength of timber</source>
<translation>Pour la résistance du bois</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>By category</source>
<translation>Selon la catégorie</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>{0}: name its load case, such as G or Q.</source>
<translation>{0} : nommez son cas de charge, par exemple G ou Q.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>{0}: load case "{1}" already has another category or group; give this load a load case of its own.</source>
<translation>{0} : le cas de charge « {1} » a déjà une autre catégorie ou un autre groupe ; donnez à cette charge son propre cas.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/actions.py" />
<source>Exclusive</source>
<translation>Exclusif</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/edge_stresses.py" />
<source>σ_x at y min</source>
<translation>σ_x en y min</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/edge_stresses.py" />
<source>Along x, positive in compression</source>
<translation>Selon x, positive en compression</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/edge_stresses.py" />
<source>σ_x at y max</source>
<translation>σ_x en y max</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/edge_stresses.py" />
<source>σ_y at x min</source>
<translation>σ_y en x min</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/edge_stresses.py" />
<source>Along y, positive in compression</source>
<translation>Selon y, positive en compression</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/edge_stresses.py" />
<source>σ_y at x max</source>
<translation>σ_y en x max</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/edge_stresses.py" />
<source>The shear stress, equal on all edges</source>
<translation>La contrainte de cisaillement, égale sur tous les bords</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/loading.py" />
<source>Combinations</source>
<translation>Combinaisons</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/loading.py" />
<source>Your own; if there are none, EN 1990 generates them</source>
<translation>Les vôtres ; à défaut, elles sont générées selon l’EN 1990</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/loading.py" />
<source>Further keys</source>
<translation>Autres clés</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/loading.py" />
<source>Keys of a case file that have no field, such as probes</source>
<translation>Les clés d’un fichier de cas qui n’ont pas de champ, comme les sondes</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/loading.py" />
<source>EN 1990 rule</source>
<translation>Règle EN 1990</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/loading.py" />
<source>The expression that combines actions in persistent situations</source>
<translation>L’expression qui combine les actions en situation durable</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/loading.py" />
<source>6.10a and 6.10b</source>
<translation>6.10a et 6.10b</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/loading.py" />
<source>The partial factor on unfavourable permanent actions</source>
<translation>Le coefficient partiel sur les actions permanentes défavorables</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/loading.py" />
<source>The partial factor on favourable permanent actions</source>
<translation>Le coefficient partiel sur les actions permanentes favorables</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/loading.py" />
<source>The partial factor on variable actions</source>
<translation>Le coefficient partiel sur les actions variables</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/loading.py" />
<source>Reduces γ_G in expression 6.10b</source>
<translation>Réduit γ_G dans l’expression 6.10b</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/picks.py" />
<source>Picked</source>
<translation>Sélectionné</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/picks.py" />
<source>Where the picked edges and vertices lay</source>
<translation>La position des arêtes et des sommets sélectionnés</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/picks.py" />
<source>{0}: pick a closed outline, such as a sketch or a face.</source>
<translation>{0} : sélectionnez un contour fermé, comme une esquisse ou une face.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/picks.py" />
<source>{0}: {1} is bounded by parts of lines; split the lines where they meet, or draw it in a sketch of its own.</source>
<translation>{0} : {1} est délimité par des portions de lignes ; scindez les lignes là où elles se rencontrent, ou dessinez-le dans une esquisse à part.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/picks.py" />
<source>{0}: nothing is picked yet; pick its place in the 3D view.</source>
<translation>{0} : rien n’est encore sélectionné ; désignez son emplacement dans la vue 3D.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/picks.py" />
<source>{0}: the object it lay on was deleted; pick it again.</source>
<translation>{0} : l’objet qui le portait a été supprimé ; sélectionnez-le de nouveau.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/picks.py" />
<source>{0}: the edge of {1} at {2} is gone or has moved; pick its place again.</source>
<translation>{0} : l’arête de {1} en {2} a disparu ou s’est déplacée ; désignez de nouveau son emplacement.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/picks.py" />
<source>{0}: the point of {1} at {2} is gone or has moved; pick its place again.</source>
<translation>{0} : le point de {1} en {2} a disparu ou s’est déplacé ; désignez de nouveau son emplacement.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel.py" />
<source>From the model</source>
<translation>D’après le modèle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel.py" />
<source>Own values</source>
<translation>Valeurs données</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel.py" />
<source>The characteristic yield strength, for this thickness</source>
<translation>La limite d’élasticité caractéristique, pour cette épaisseur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel.py" />
<source>Ultimate strength; 0 if unknown</source>
<translation>Résistance à la traction ; 0 si elle est inconnue</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel.py" />
<source>Young's modulus; the Eurocodes take 210,000 MPa</source>
<translation>Le module d’Young ; les Eurocodes prennent 210 000 MPa</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel.py" />
<source>Poisson's ratio; the Eurocodes take 0.3</source>
<translation>Le coefficient de Poisson ; les Eurocodes prennent 0,3</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel.py" />
<source>Density</source>
<translation>Masse vol.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel.py" />
<source>For weight and frequency; 0 if unknown</source>
<translation>Pour le poids et la fréquence ; 0 si elle est inconnue</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel.py" />
<source>Steel</source>
<translation>Acier</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel.py" />
<source>A grade has the yield strength that belongs to the thickness</source>
<translation>Une nuance a la limite d’élasticité qui correspond à l’épaisseur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel.py" />
<source>Strengths</source>
<translation>Résistances</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel.py" />
<source>Where the strengths of a grade come from.</source>
<translation>Origine des résistances d’une nuance.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel.py" />
<source>EN 10025 lowers them from 16 mm on</source>
<translation>L’EN 10025 les réduit à partir de 16 mm</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel.py" />
<source>By the annex</source>
<translation>Selon l’annexe</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel.py" />
<source>Table 3.1</source>
<translation>Tableau 3.1</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel.py" />
<source>Product standard</source>
<translation>Norme de produit</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel.py" />
<source>The partial factor on the resistance of cross-sections</source>
<translation>Le coefficient partiel sur la résistance des sections</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel.py" />
<source>The partial factor on the resistance to buckling</source>
<translation>Le coefficient partiel sur la résistance au voilement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel.py" />
<source>{0} has no material; choose a steel grade.</source>
<translation>{0} n’a pas de matériau ; choisissez une nuance d’acier.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel.py" />
<source>The material "{0}" of {1} is not a steel; choose one.</source>
<translation>Le matériau « {0} » de {1} n’est pas un acier ; choisissez-en un.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel.py" />
<source>"{0}" has no yield strength, so {1:n} MPa is assumed.</source>
<translation>« {0} » n’a pas de limite d’élasticité ; {1} MPa est donc supposé.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel.py" />
<source>Grade</source>
<translation>Nuance</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel_annex.py" />
<source>Recommended values</source>
<translation>Valeurs recommandées</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel_annex.py" />
<source>Annex</source>
<translation>Annexe</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel_annex.py" />
<source>A set of national choices: the partial factors, and the source of the yield strength</source>
<translation>Un jeu de choix nationaux : les coefficients partiels et l’origine de la limite d’élasticité</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel_annex.py" />
<source>Type the factors</source>
<translation>Saisir les coefficients</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/inputs/steel_annex.py" />
<source>Typed factors override those of the annex</source>
<translation>Les coefficients saisis remplacent ceux de l’annexe</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/found_panels.py" />
<source>There is no solid or face to find panels in.</source>
<translation>Il n’y a ni solide ni face où chercher des panneaux.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/found_panels.py" />
<source>{0} structure</source>
<translation>Structure {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/found_panels.py" />
<source>{0} panels</source>
<translation>Panneaux de {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/found_panels.py" />
<source>No flat, rectangular panel was found.{0}</source>
<translation>Aucun panneau plan et rectangulaire n’a été trouvé.{0:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/found_panels.py" />
<source>Making the checks</source>
<translation>Création des vérifications</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel.py" />
<source>Picked face</source>
<translation>Face choisie</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel.py" />
<source>The face that it was picked by</source>
<translation>La face par laquelle le panneau a été choisi</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel.py" />
<source>Its axes point another way than when the check was made; see to its loads and edges.</source>
<translation>Ses axes ont changé de sens depuis la création de la vérification ; revoyez ses charges et ses bords.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel.py" />
<source>Edge stresses</source>
<translation>Contraintes aux bords</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel.py" />
<source>{0}: {1} is no rectangle, so forces cannot be turned into its stresses; give its greatest edge stresses instead.</source>
<translation>{0} : {1} n'est pas un rectangle, les efforts ne peuvent donc pas être convertis en contraintes ; donnez plutôt ses plus grandes contraintes de bord.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel.py" />
<source>{0} has no thickness of its own; type one.</source>
<translation>{0} n’a pas d’épaisseur propre ; saisissez-en une.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel.py" />
<source>{0} cannot be drawn so that it reads back the same: a stiffener is too stocky, or too near an edge.</source>
<translation>{0} ne peut pas être dessiné de façon à être relu à l’identique : un raidisseur est trop massif, ou trop près d’un bord.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel.py" />
<source>Check the case file from the command line instead.</source>
<translation>Vérifiez plutôt le fichier de cas en ligne de commande.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel.py" />
<source>Panel</source>
<translation>Panneau</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel.py" />
<source>Model</source>
<translation>Modèle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel.py" />
<source>Stiffeners</source>
<translation>Raidisseurs</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel.py" />
<source>Loads</source>
<translation>Charges</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel.py" />
<source>Actions</source>
<translation>Actions</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel.py" />
<source>Plated</source>
<translation>Tôlerie</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel.py" />
<source>Edges</source>
<translation>Bords</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel.py" />
<source>Edge supports</source>
<translation>Appuis des bords</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Simple</source>
<translation>Articulé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Clamped</source>
<translation>Encastré</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Free</source>
<translation>Libre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Partly clamped</source>
<translation>Semi-encastré</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>How this edge is held</source>
<translation>La façon dont ce bord est tenu</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>The moment per length that one radian calls up</source>
<translation>Le moment par unité de longueur pour une rotation d’un radian</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Of the flange at {0}</source>
<translation>De la semelle en {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Width, {0}</source>
<translation>Largeur, {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Thickness, {0}</source>
<translation>Épaisseur, {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Check the end stiffener</source>
<translation>Vérifier le raidisseur d’about</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>A pair of flats over the support at x min, which takes the shear force as its reaction</source>
<translation>Une paire de plats sur l’appui en x min, qui reprend l’effort tranchant comme réaction</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Width</source>
<translation>Largeur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Width of a flat</source>
<translation>Largeur d’un plat</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>From the face of the web</source>
<translation>Depuis la face de l’âme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Thickness of a flat</source>
<translation>Épaisseur d’un plat</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Of each flat of the end post</source>
<translation>De chaque plat du montant d’about</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Spacing</source>
<translation>Entraxe</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Second pair at e</source>
<translation>Seconde paire à e</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Between centres, for a rigid end post; 0 for none</source>
<translation>Entre axes, pour un montant d’about rigide ; 0 s’il n’y en a pas</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Overhang</source>
<translation>Débord</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>How far the web runs on beyond the flats</source>
<translation>Longueur dont l’âme dépasse les plats</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Plate and stiffeners in one analysis, or as the beams of the simplified design method</source>
<translation>Plaque et raidisseurs en une seule analyse, ou comme les poutres de la méthode simplifiée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Together</source>
<translation>Ensemble</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Beams or grillage</source>
<translation>Poutres ou grillage</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Imperfection</source>
<translation>Imperfection</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>The amplitude of the buckling mode, where edge stresses compress the plate</source>
<translation>L’amplitude du mode de voilement, là où les contraintes aux bords compriment la plaque</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Own amplitude</source>
<translation>Amplitude donnée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>The height of the first buckling mode as an imperfection; 0 to go by the rule</source>
<translation>La hauteur du premier mode de voilement pris comme imperfection ; 0 pour suivre la règle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Method</source>
<translation>Méthode</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Edition</source>
<translation>Édition</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Where its x and y first lay in the object's own axes</source>
<translation>Les directions initiales de ses x et y dans les axes de l’objet</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Girder</source>
<translation>Poutre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Factors</source>
<translation>Coefficients</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Sizing</source>
<translation>Dimensionnement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>0 to take it from the solid</source>
<translation>0 pour la lire sur le solide</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Swap x and y</source>
<translation>Permuter x et y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>x should run along the girder</source>
<translation>x doit suivre la poutre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>They share N and M, and help against shear and patch loads</source>
<translation>Elles reprennent une part de N et M, et aident contre l’effort tranchant et les charges concentrées</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>As in the model</source>
<translation>Comme dans le modèle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Own sizes</source>
<translation>Dimensions données</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>None</source>
<translation>Aucune</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>End post</source>
<translation>Montant d’about</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>For shear buckling, to 9.3.1</source>
<translation>Pour le voilement par cisaillement, selon 9.3.1</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Non-rigid</source>
<translation>Non rigide</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Rigid</source>
<translation>Rigide</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Section 10, or sections 4 to 7, of EN 1993-1-5; either one proves a panel</source>
<translation>Section 10, ou sections 4 à 7, de l’EN 1993-1-5 ; chacune suffit à justifier un panneau</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Reduced stress</source>
<translation>Contraintes réduites</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Effective width</source>
<translation>Largeurs efficaces</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>The better of both</source>
<translation>La plus favorable</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Critical stress</source>
<translation>Contrainte critique</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>The formulas are those of Annex A, where it has one</source>
<translation>Les formules sont celles de l’annexe A, là où elle en donne</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>By analysis</source>
<translation>Par analyse</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>By formula</source>
<translation>Par formule</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Curves</source>
<translation>Courbes</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>The reduction factors of the reduced stress method</source>
<translation>Les coefficients de réduction de la méthode des contraintes réduites</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>B.1 welded</source>
<translation>B.1 soudé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>B.1 rolled</source>
<translation>B.1 laminé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>4.4 and 5.3</source>
<translation>4.4 et 5.3</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>B.1, welded</source>
<translation>B.1, soudé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>B.1, rolled</source>
<translation>B.1, laminé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>V = ρx ρz if biaxial</source>
<translation>V = ρx ρz si biaxial</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>The 2006 text has V = 1, which is unsafe under biaxial compression</source>
<translation>Le texte de 2006 prend V = 1, ce qui n’est pas sûr en compression biaxiale</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Rigid stiffeners only</source>
<translation>Raidisseurs rigides seulement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>A transverse stiffener that is not rigid fails, and may not count as flexible</source>
<translation>Un raidisseur transversal qui n’est pas rigide est insuffisant, et ne peut pas compter comme flexible</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Count troughs' torsion</source>
<translation>Compter la torsion des augets</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>In the resistance; the buckling curves were not calibrated for it</source>
<translation>Dans la résistance ; les courbes de voilement n’ont pas été calibrées pour cela</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Stiffener twisting</source>
<translation>Flambement du raidisseur par torsion</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>9.2.1(8) lets an analysis take the place of its criteria</source>
<translation>9.2.1(8) permet de remplacer ses critères par une analyse</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Twisting at σ_Ed</source>
<translation>Torsion sous σ_Ed</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Check open stiffeners against twisting at their own stress; 9.2.1 asks for f_y</source>
<translation>Vérifier le flambement par torsion des raidisseurs ouverts sous leur propre contrainte ; 9.2.1 demande f_y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Shear lag L_e</source>
<translation>Traînage L_e</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Between points of zero moment, if the panel is a flange; 0 for none</source>
<translation>Entre points de moment nul, si le panneau est une semelle ; 0 sans traînage de cisaillement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Zone</source>
<translation>Zone</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Where along the girder the flange lies</source>
<translation>La position de la semelle le long de la poutre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Sagging</source>
<translation>Moment positif</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Hogging</source>
<translation>Moment négatif</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>End support</source>
<translation>Appui d’extrémité</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>The gain of stocky webs in shear; 0 for the recommended value</source>
<translation>Le gain des âmes peu élancées en cisaillement ; 0 pour la valeur recommandée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>In 9.2.1(9), the critical stress in torsion must reach θ f_y</source>
<translation>Dans 9.2.1(9), la contrainte critique de torsion doit atteindre θ f_y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Size the stiffeners</source>
<translation>Dimensionner les raidisseurs</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>The results come under Results</source>
<translation>Les résultats figurent sous Résultats</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Required α_cr</source>
<translation>α_cr requis</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>0 to ask only for nodal lines</source>
<translation>0 pour ne demander que des lignes nodales</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>The inertia of transverse stiffeners over that of longitudinal ones</source>
<translation>L’inertie des raidisseurs transversaux divisée par celle des longitudinaux</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Stresses from the structure</source>
<translation>Contraintes de la structure</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>From its table of forces or its FEM results; the panel's own loads add to them</source>
<translation>D’après son tableau d’efforts ou ses résultats MEF ; les charges propres au panneau s’y ajoutent</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Twisting</source>
<translation>Torsion</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Analysis</source>
<translation>Analyse</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_inputs.py" />
<source>Amplitude</source>
<translation>Amplitude</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_loads.py" />
<source>Forces on the girder</source>
<translation>Efforts dans la poutre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_loads.py" />
<source>Patch load</source>
<translation>Charge concentrée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_loads.py" />
<source>The axial force, positive in compression</source>
<translation>L’effort normal, positif en compression</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_loads.py" />
<source>Positive if it compresses the edge y max</source>
<translation>Positif s’il comprime le bord y max</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_loads.py" />
<source>The web takes all of it</source>
<translation>L’âme le reprend en entier</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_loads.py" />
<source>On the edge y max, towards the panel</source>
<translation>Sur le bord y max, vers le panneau</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_loads.py" />
<source>Bearing</source>
<translation>Longueur d’appui</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_loads.py" />
<source>The length of stiff bearing, s_s</source>
<translation>La longueur d’appui rigide, s_s</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_loads.py" />
<source>At x</source>
<translation>En x</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_loads.py" />
<source>The middle of the bearing; 0 for the middle of the panel, or its end for type c</source>
<translation>Le milieu de l’appui ; 0 pour le milieu du panneau, ou son extrémité pour le type c</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_loads.py" />
<source>Resisted</source>
<translation>Reprise</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_loads.py" />
<source>How the force is resisted: EN 1993-1-5, Figure 6.1</source>
<translation>Comment la force est reprise : EN 1993-1-5, figure 6.1</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_loads.py" />
<source>a: by shear in the web</source>
<translation>a : par cisaillement de l’âme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_loads.py" />
<source>b: by the other flange</source>
<translation>b : par l’autre semelle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_loads.py" />
<source>c: at a free end</source>
<translation>c : à une extrémité libre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_loads.py" />
<source>Load</source>
<translation>Charge</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_loads.py" />
<source>Action</source>
<translation>Action</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_loads.py" />
<source>Loads of one load case add up</source>
<translation>Les charges d’un même cas s’additionnent</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/panel_loads.py" />
<source>On the top face, towards it</source>
<translation>Sur la face supérieure, vers celle-ci</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>Height</source>
<translation>Hauteur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>From a sketch</source>
<translation>D’après une esquisse</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>By its inertia</source>
<translation>Par son inertie</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>Path</source>
<translation>Chemin</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>Leads to the sketch within its container</source>
<translation>Mène à l’esquisse dans son conteneur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>Stiffener</source>
<translation>Raidisseur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>Runs along</source>
<translation>Direction</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>The axes are drawn on the model</source>
<translation>Les axes sont dessinés sur le modèle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>x: longitudinal</source>
<translation>x : longitudinal</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>y: transverse</source>
<translation>y : transversal</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>At</source>
<translation>En</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>From the edge y min or x min; 0 for the middle</source>
<translation>Depuis le bord y min ou x min ; 0 pour le milieu</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>On</source>
<translation>Sur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>The top is the face that the axes are drawn on</source>
<translation>La face supérieure est celle où sont dessinés les axes</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>The top face</source>
<translation>La face supérieure</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>The bottom face</source>
<translation>La face inférieure</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>Both faces</source>
<translation>Les deux faces</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>Section</source>
<translation>Section</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>The shape of the stiffener's cross-section</source>
<translation>La forme de la section du raidisseur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>Overall, from the face of the plate</source>
<translation>Hors tout, depuis la face de la plaque</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>Base width</source>
<translation>Largeur de base</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>Between the legs' middles, at the plate</source>
<translation>Entre les axes des joues, au droit de la plaque</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>Flange width</source>
<translation>Largeur de semelle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>The width of its wall farthest from the plate</source>
<translation>La largeur de sa paroi la plus éloignée de la plaque</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>The thickness of the stiffener's web</source>
<translation>L’épaisseur de l’âme du raidisseur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>Flange thickness</source>
<translation>Épaisseur de semelle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>Of an angle or tee</source>
<translation>D’une cornière ou d’un té</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>Inertia</source>
<translation>Inertie</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>With the plate that acts with it</source>
<translation>Avec la largeur de plaque participante</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>Area</source>
<translation>Aire</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>It carries stress over this area</source>
<translation>Il reprend les contraintes sur cette aire</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>Saint-Venant's constant, for its stiffness in torsion</source>
<translation>La constante de Saint-Venant, pour sa rigidité de torsion</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>Select the one sketch that shows the stiffener's section.</source>
<translation>Sélectionnez la seule esquisse qui montre la section du raidisseur.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>{0}: select its sketch, then press Use selection.</source>
<translation>{0} : sélectionnez son esquisse, puis cliquez sur Sélection.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/panels/stiffeners.py" />
<source>Along</source>
<translation>Selon</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate.py" />
<source>{0}: the recess near {1} cuts into the outer layer; model it as a hole, or check a plate without that layer.</source>
<translation>{0} : l'évidement près de {1} entame la couche extérieure ; modélisez-le comme un trou, ou vérifiez une plaque sans cette couche.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate.py" />
<source>The plate has no layup; choose one.</source>
<translation>La plaque n’a pas de composition ; choisissez-en une.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate.py" />
<source>The layup is {0:n} mm thick, but the solid {1:n} mm; the layup counts.</source>
<translation>La composition a {0} mm d’épaisseur, mais le solide {1} mm ; c’est la composition qui compte.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate.py" />
<source>Its layers should add up to {0:n} mm.</source>
<translation>Ses couches devraient totaliser {0} mm.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate.py" />
<source>Laminate</source>
<translation>Stratifié</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate.py" />
<source>Layup</source>
<translation>Composition</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate.py" />
<source>Timber</source>
<translation>Bois</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Characteristic</source>
<translation>Caractéristique</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Frequent</source>
<translation>Fréquente</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Quasi-perm.</source>
<translation>Quasi-perm.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Final</source>
<translation>Finale</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Final, quasi-p.</source>
<translation>Finale, quasi-p.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Variable loads</source>
<translation>Charges variables</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Final, added</source>
<translation>Finale, ajoutée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>The n of length / n; 0 for no limit</source>
<translation>Le n de longueur / n ; 0 pour aucune limite</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Point {0}</source>
<translation>Point {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Its x and y in the plate's axes</source>
<translation>Ses x et y dans les axes de la plaque</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Plate</source>
<translation>Plaque</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Deflection</source>
<translation>Flèche</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Standard</source>
<translation>Norme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>The standard that gives the design strengths</source>
<translation>La norme qui donne les résistances de calcul</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Own factors</source>
<translation>Coefficients propres</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>The national annex, for the factors and the limits on deflection</source>
<translation>L’annexe nationale, pour les coefficients et les limites de flèche</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Service class</source>
<translation>Classe de service</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>1 heated, 2 under cover, 3 exposed</source>
<translation>1 chauffé, 2 abrité, 3 exposé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Allowable stresses (ASD), or factored loads and resistances (LRFD)</source>
<translation>Contraintes admissibles (ASD), ou charges et résistances pondérées (LRFD)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>The maker's factor for wet service; 0 if dry</source>
<translation>Le coefficient du fabricant en milieu humide ; 0 en milieu sec</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Heat, °F</source>
<translation>Chaleur, °F</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>The sustained temperature, up to 150 °F</source>
<translation>La température de longue durée, jusqu’à 150 °F</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Length</source>
<translation>Longueur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>The L of the limits L / n</source>
<translation>Le L des limites L / n</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Each span, as found</source>
<translation>Chaque travée trouvée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Shortest edge</source>
<translation>Bord le plus court</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Longest edge</source>
<translation>Bord le plus long</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Own length</source>
<translation>Longueur donnée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>It is a cantilever</source>
<translation>C’est un porte-à-faux</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Doubles the deflection that is allowed</source>
<translation>Double la flèche admise</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>From</source>
<translation>Depuis</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>What deflection is measured from</source>
<translation>La référence depuis laquelle la flèche est mesurée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>The undeformed plate</source>
<translation>La plaque non déformée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>The least displaced point</source>
<translation>Le point le moins déplacé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>A plane through three points</source>
<translation>Un plan par trois points</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Camber</source>
<translation>Contre-flèche</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Deducted from the final quasi-permanent deflection</source>
<translation>Déduite de la flèche finale quasi-permanente</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Own limits, as L / n</source>
<translation>Limites propres, en L / n</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Instead of those of the standard</source>
<translation>À la place de celles de la norme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Check floor vibration</source>
<translation>Vérifier les vibrations du plancher</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Frequency, stiffness and velocity, to EN 1995-1-1, 7.3.3</source>
<translation>Fréquence, rigidité et vitesse, selon l’EN 1995-1-1, 7.3.3</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>The greatest deflection under 1 kN; 0 leaves it to the annex</source>
<translation>La plus grande flèche sous 1 kN ; 0 la laisse à l'annexe</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>For the limit on velocity; 0 leaves it to the annex</source>
<translation>Pour la limite de vitesse ; 0 le laisse à l'annexe</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>The modal damping ratio; 0 leaves it to the annex</source>
<translation>Le taux d'amortissement modal ; 0 le laisse à l'annexe</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Loads include the plate's weight</source>
<translation>Les charges incluent le poids de la plaque</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Otherwise the plate's mass is added to that of the permanent loads</source>
<translation>Sinon, la masse de la plaque s'ajoute à celle des charges permanentes</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Theory</source>
<translation>Théorie</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Kirchhoff leaves out shear deformation</source>
<translation>Kirchhoff néglige la déformation de cisaillement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Mindlin</source>
<translation>Mindlin</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Kirchhoff</source>
<translation>Kirchhoff</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Bending</source>
<translation>Flexion</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Which rule decides along the grain; both are shown</source>
<translation>La règle qui décide dans le sens du fil ; les deux sont affichées</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Axial and bending parts</source>
<translation>Parts axiale et de flexion</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Total stress over f_m</source>
<translation>Contrainte totale sur f_m</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Isotropic</source>
<translation>Isotrope</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>The equivalent stress of isotropic layers</source>
<translation>La contrainte équivalente des couches isotropes</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Von Mises</source>
<translation>Von Mises</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Tresca</source>
<translation>Tresca</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Rankine</source>
<translation>Rankine</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Bach</source>
<translation>Bach</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Design loads</source>
<translation>Charges de calcul</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>The duration of loads without a category</source>
<translation>La durée des charges sans catégorie</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Place imposed loads span by span</source>
<translation>Exploitation travée par travée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Generated combinations then try them on the worst spans</source>
<translation>Les combinaisons générées placent alors les charges d’exploitation sur les travées les plus défavorables</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>The factor for duration and moisture; 0 leaves it to the standard</source>
<translation>Le facteur de modification pour la durée et l’humidité ; 0 pour celui de la norme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>The partial factor on strengths; 0 leaves it to the standard</source>
<translation>Le coefficient partiel sur les résistances ; 0 pour celui de la norme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>The factor for creep; 0 leaves it to the standard</source>
<translation>Le facteur de fluage ; 0 pour celui de la norme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>The system factor on bending and tension along the grain; 0 for none</source>
<translation>Le coefficient d'effet système en flexion et en traction dans le sens du fil ; 0 pour aucun</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Cantilever</source>
<translation>Porte-à-faux</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/laminate_inputs.py" />
<source>Vibration</source>
<translation>Vibrations</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/layup.py" />
<source>Layers</source>
<translation>Couches</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/layup.py" />
<source>From the top, each with all the values of its material</source>
<translation>Depuis le haut, chacune avec toutes les valeurs de son matériau</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/layup.py" />
<source>Reduces the stiffness in {0}</source>
<translation>Réduit la rigidité en {0:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/layup.py" />
<source>Shift down</source>
<translation>Décalage bas</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/layup.py" />
<source>Of the reference plane, in which the supports act</source>
<translation>Du plan de référence, dans lequel agissent les appuis</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/layup.py" />
<source>Layers act together</source>
<translation>Couches solidaires</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/layup.py" />
<source>Glued, rather than lying loose on each other</source>
<translation>Collées, et non simplement posées l’une sur l’autre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/layup.py" />
<source>Board edges are glued</source>
<translation>Chants des planches collés</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/layup.py" />
<source>Otherwise E_y is 0, and D_88 a quarter</source>
<translation>Sinon E_y vaut 0, et D_88 le quart</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/layup.py" />
<source>Board width</source>
<translation>Largeur des planches</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/layup.py" />
<source>Of the narrowest boards, or between their grooves; for the torsion of crossings</source>
<translation>Des planches les plus étroites, ou entre leurs rainures ; pour la torsion des croisements</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/layup.py" />
<source>transverse shear along x</source>
<translation>cisaillement transversal selon x</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/layup.py" />
<source>transverse shear along y</source>
<translation>cisaillement transversal selon y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/layup.py" />
<source>in-plane shear</source>
<translation>cisaillement dans le plan</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/layup.py" />
<source>Reference</source>
<translation>Référence</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/layup.py" />
<source>The plane in which the supports act</source>
<translation>Le plan dans lequel agissent les appuis</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/layup.py" />
<source>Mid-plane</source>
<translation>Plan moyen</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/layup.py" />
<source>Top face</source>
<translation>Face supérieure</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/layup.py" />
<source>Bottom face</source>
<translation>Face inférieure</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/layup.py" />
<source>Layup {0:n}</source>
<translation>Composition {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_averaging.py" />
<source>Averaging region</source>
<translation>Région de lissage</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_averaging.py" />
<source>Region</source>
<translation>Région</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_averaging.py" />
<source>Centre</source>
<translation>Centre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_averaging.py" />
<source>Along the region's own x axis</source>
<translation>Suivant l'axe x propre de la région</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_averaging.py" />
<source>Along the region's own y axis</source>
<translation>Suivant l'axe y propre de la région</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_averaging.py" />
<source>Angle</source>
<translation>Cornière</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_averaging.py" />
<source>From the plate's x axis to the region's</source>
<translation>De l'axe x de la plaque à celui de la région</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_averaging.py" />
<source>Forces</source>
<translation>Efforts</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_averaging.py" />
<source>Each force is averaged across the direction in which it acts</source>
<translation>Chaque effort est moyenné perpendiculairement à la direction dans laquelle il agit</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_averaging.py" />
<source>In both directions</source>
<translation>Dans les deux directions</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_averaging.py" />
<source>Along its length</source>
<translation>Suivant sa longueur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_averaging.py" />
<source>Along its width</source>
<translation>Suivant sa largeur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_check.py" />
<source>Supports</source>
<translation>Appuis</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_check.py" />
<source>The plate has been turned over, so positive loads act upwards.</source>
<translation>La plaque a été retournée : les charges positives agissent vers le haut.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_check.py" />
<source>{0}: the part of the weight that acts in the plate's plane is left out; set its direction to Down.</source>
<translation>{0} : la part du poids qui agit dans le plan de la plaque est omise ; choisissez la direction Vers le bas.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_check.py" />
<source>{0} has no effect on this upright plate; set its direction to Down.</source>
<translation>{0} est sans effet sur cette plaque verticale ; choisissez la direction Vers le bas.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Varying pressure</source>
<translation>Pression variable</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Liquid</source>
<translation>Liquide</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Force over an area</source>
<translation>Force sur une surface</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Point force</source>
<translation>Force ponctuelle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Line load</source>
<translation>Charge linéique</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Forces in the plane</source>
<translation>Efforts dans le plan</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Whole plate</source>
<translation>Toute la plaque</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Rectangle</source>
<translation>Rectangle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Circle</source>
<translation>Cercle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Picked in the 3D view</source>
<translation>Désigné dans la vue 3D</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>By coordinates</source>
<translation>Par coordonnées</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Across the plate</source>
<translation>Normale à la plaque</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Down</source>
<translation>Vers le bas</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>In the plane</source>
<translation>Dans le plan</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>The loaded face</source>
<translation>La face chargée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>The other face</source>
<translation>L’autre face</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Across the plate only</source>
<translation>Part normale seule</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>By shares along x and y</source>
<translation>Par parts selon x et y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>The share of the weight that acts along this axis of the plate</source>
<translation>La part du poids qui agit selon cet axe de la plaque</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Push x, first</source>
<translation>Compr. x, début</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Compression along x, at the least y</source>
<translation>Compression selon x, en y minimal</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Push x, last</source>
<translation>Compr. x, fin</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Compression along x, at the greatest y</source>
<translation>Compression selon x, en y maximal</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Push y, first</source>
<translation>Compr. y, début</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Compression along y, at the least x</source>
<translation>Compression selon y, en x minimal</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Push y, last</source>
<translation>Compr. y, fin</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Compression along y, at the greatest x</source>
<translation>Compression selon y, en x maximal</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Shear</source>
<translation>Cisaillement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>The shear flow n_xy along all edges</source>
<translation>Le flux de cisaillement n_xy le long de tous les bords</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Positive loads push on the top face</source>
<translation>Les charges positives poussent sur la face supérieure</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>End pressure</source>
<translation>Pression finale</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>At the second point, and beyond it</source>
<translation>Au second point, et au-delà</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>The whole force; across the plate, it is positive towards the top face</source>
<translation>La force totale ; normale à la plaque, elle est positive vers la face supérieure</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>The force per length; across the plate, it is positive towards the top face</source>
<translation>La force par longueur ; normale à la plaque, elle est positive vers la face supérieure</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Direction</source>
<translation>Direction</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>A pressure counts per area of the plate itself, also when it acts down</source>
<translation>Une pression se rapporte à l'aire de la plaque elle-même, même si elle agit vers le bas</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Angle from x</source>
<translation>Angle depuis x</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>From the plate's x axis towards its y axis</source>
<translation>De l'axe x de la plaque vers son axe y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>The density of the liquid; that of water is 1000 kg/m³</source>
<translation>La masse volumique du liquide ; celle de l’eau est de 1000 kg/m³</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Level</source>
<translation>Niveau</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>The height of the liquid's surface above the lowest point of the plate</source>
<translation>La hauteur de la surface du liquide au-dessus du point le plus bas de la plaque</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Stands against</source>
<translation>Contre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>The face that the liquid presses on</source>
<translation>La face sur laquelle le liquide appuie</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Factor</source>
<translation>Coefficient</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>A factor on the plate's weight</source>
<translation>Un coefficient sur le poids de la plaque</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>On a plate that is not level, part of the weight acts in the plane</source>
<translation>Sur une plaque non horizontale, une part du poids agit dans le plan</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Share along x</source>
<translation>Part selon x</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Share along y</source>
<translation>Part selon y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Where on the plate the load acts</source>
<translation>L’endroit de la plaque où agit la charge</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>To</source>
<translation>Jusqu’à</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Over</source>
<translation>Sur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>The area that the load covers</source>
<translation>La surface que couvre la charge</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Corner</source>
<translation>Coin</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>At least x and y</source>
<translation>En x et y minimaux</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Size</source>
<translation>Dimensions</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>The sides of the rectangle, along x and y</source>
<translation>Les côtés du rectangle, selon x et y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Radius</source>
<translation>Rayon</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>The radius of the loaded circle</source>
<translation>Le rayon du cercle chargé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>{0}: one picked outline lies inside another; pick only one.</source>
<translation>{0} : un contour sélectionné se trouve dans un autre ; n’en sélectionnez qu’un.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>{0}: pick only points for it.</source>
<translation>{0} : ne sélectionnez que des points.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>{0}: pick only edges for it.</source>
<translation>{0} : ne sélectionnez que des arêtes.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>{0}: the density and the level of a liquid must be above zero.</source>
<translation>{0} : la masse volumique et le niveau d'un liquide doivent être supérieurs à zéro.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Start</source>
<translation>Début</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>End</source>
<translation>Fin</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>A document cannot hold a load such as {0}.</source>
<translation>Un document ne peut pas contenir une charge telle que {0}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_loads.py" />
<source>Load outline</source>
<translation>Contour de charge</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_model.py" />
<source>The plate's axes in its object, and which solid it is</source>
<translation>Les axes de la plaque dans son objet, et le solide dont il s’agit</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_model.py" />
<source>Load the other face</source>
<translation>Charger l’autre face</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_model.py" />
<source>Pressure acts on the top face; this turns the plate over</source>
<translation>La pression agit sur la face supérieure ; ceci retourne la plaque</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_model.py" />
<source>{0} cannot be checked as a flat plate: {1}.</source>
<translation>{0} ne peut pas être vérifié comme une plaque plane : {1:t}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_model.py" />
<source>Solids that lie on each other are read as one; the thickest has {0:n} mm.</source>
<translation>Les solides superposés sont lus comme un seul ; le plus épais a {0:n} mm.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_model.py" />
<source>The part at {0} is left out: {1}.</source>
<translation>La pièce en {0} est ignorée : {1:t}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_model.py" />
<source>{0}; to check one wall of it, select its face</source>
<translation>{0:t} ; pour en vérifier une paroi, sélectionnez sa face</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_model.py" />
<source>{0} has {1:n} solids; select a face of the plate.</source>
<translation>{0} a {1} solides ; sélectionnez une face de la plaque.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_model.py" />
<source>Flipped</source>
<translation>Retournée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_model.py" />
<source>it now has {0:n} solids, not {1}; make a new check</source>
<translation>il a maintenant {0} solides, et non {1} ; créez une nouvelle vérification</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_model.py" />
<source>Only the selected face of {0} is checked; the rest of it is left out.</source>
<translation>Seule la face sélectionnée de {0} est vérifiée ; le reste est ignoré.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_model.py" />
<source>{0} holds further solids or faces, which this check leaves out.</source>
<translation>{0} contient d'autres solides ou faces, que cette vérification ignore.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Whole outline</source>
<translation>Tout le contour</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Edge at least x</source>
<translation>Bord en x minimal</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Edge at greatest x</source>
<translation>Bord en x maximal</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Edge at least y</source>
<translation>Bord en y minimal</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Edge at greatest y</source>
<translation>Bord en y maximal</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Line, by coordinates</source>
<translation>Ligne, par coordonnées</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Point, by coordinates</source>
<translation>Point, par coordonnées</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Hinged</source>
<translation>Articulé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Hinged, free to twist</source>
<translation>Articulé, libre en torsion</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Elastic</source>
<translation>Élastique</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Free to slide</source>
<translation>Libre de glisser</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Stays straight</source>
<translation>Reste rectiligne</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Fixed</source>
<translation>Bloqué</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Held along the edge</source>
<translation>Tenu le long du bord</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Held across the edge</source>
<translation>Tenu en travers du bord</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Support</source>
<translation>Appui</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Where the plate is held; all other edges are free</source>
<translation>L’endroit où la plaque est tenue ; tous les autres bords sont libres</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Type</source>
<translation>Type</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Which movements the support holds back</source>
<translation>Les mouvements que l’appui empêche</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Matters for large deflections, forces in the plane and unsymmetric layups</source>
<translation>Compte pour les grands déplacements, les efforts dans le plan et les compositions non symétriques</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Yields to load</source>
<translation>Cède sous la charge</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Otherwise only the rotation has a spring</source>
<translation>Sinon, seule la rotation a un ressort</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Line spring</source>
<translation>Ressort linéique</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Force per length of edge and per deflection</source>
<translation>Force par longueur de bord et par unité de flèche</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Point spring</source>
<translation>Ressort ponctuel</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>The force that a unit deflection calls up</source>
<translation>La force nécessaire pour une flèche unité</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Rotation spring</source>
<translation>Ressort en rotation</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Moment per length of edge and per radian</source>
<translation>Moment par longueur de bord et par radian</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plate_supports.py" />
<source>Support line</source>
<translation>Ligne d’appui</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plies.py" />
<source>{0} is several solids that lie on each other, and loose plates do not bend as one.</source>
<translation>{0} se compose de plusieurs solides superposés, et des plaques non liées ne fléchissent pas comme une seule.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/plies.py" />
<source>Enter the thickness of one, or fuse them if they are one plate.</source>
<translation>Saisissez l’épaisseur de l’une d’elles, ou fusionnez-les si elles ne font qu’une plaque.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/rebates.py" />
<source>A support bears on the rebate near {0}, where only {1:n} mm is left, and there is no rule for such a notch.</source>
<translation>Un appui porte sur la feuillure près de {0}, où il ne reste que {1} mm, et il n'y a pas de règle pour une telle entaille.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/rebates.py" />
<source>If that edge is only a joint, support the other edges alone.</source>
<translation>Si ce bord n'est qu'un joint, n'appuyez que les autres bords.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate.py" />
<source>The check uses t = {0:n} mm, but the solid is {1:n} mm thick.</source>
<translation>La vérification utilise t = {0} mm, mais le solide a {1} mm d’épaisseur.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate.py" />
<source>Steel plate</source>
<translation>Plaque en acier</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>Automatic</source>
<translation>Automatique</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>LA: linear</source>
<translation>LA : linéaire</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>GNA: large deflection</source>
<translation>GNA : grands déplacements</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>GNIA: and imperfect</source>
<translation>GNIA : avec imperfection</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>MNA: plastic</source>
<translation>MNA : plastique</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>GMNA: plastic, large</source>
<translation>GMNA : plastique, grands dépl.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>GMNIA: and imperfect</source>
<translation>GMNIA : avec imperfection</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>Of part 1-7, for loads out of plane.</source>
<translation>De la partie 1-7, pour les charges hors du plan.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>The pre-standard of 1999 is withdrawn</source>
<translation>La prénorme de 1999 est annulée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>Automatic is linear until deflection or compression calls for large deflections</source>
<translation>Automatique reste linéaire tant que la flèche ou la compression n’impose pas les grands déplacements</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>Stress</source>
<translation>Contrainte</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>The plastic modulus gives 2/3 of the bending stress</source>
<translation>Le module plastique donne 2/3 de la contrainte de flexion</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>Elastic, at the faces</source>
<translation>Élastique, sur les faces</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>Plastic modulus, t²/4</source>
<translation>Module plastique, t²/4</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>The most allowed under characteristic loads; 0 for no limit</source>
<translation>Le maximum admis sous charges caractéristiques ; 0 pour aucune limite</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>Mindlin adds shear deformation, for thick plates</source>
<translation>Mindlin ajoute la déformation de cisaillement, pour les plaques épaisses</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>Kirchhoff (thin)</source>
<translation>Kirchhoff (mince)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>Mindlin (thick)</source>
<translation>Mindlin (épaisse)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>The greatest height of the equivalent imperfection</source>
<translation>La hauteur maximale de l’imperfection équivalente</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>Hardening</source>
<translation>Écrouissage</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>The slope of the stress-strain line after yield, such as E/100; 0 for none</source>
<translation>La pente de la loi contrainte-déformation après plastification, par exemple E/100 ; 0 pour aucune</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>Deflection cap</source>
<translation>Flèche d’arrêt</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>The greatest tolerable deflection, which ends the analysis; 0 for none</source>
<translation>La plus grande flèche tolérable, qui termine l’analyse ; 0 pour aucune</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>Calibration k</source>
<translation>Calibrage k</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>On the buckling resistance; 0 to have it computed from EN 1993-1-5</source>
<translation>Sur la résistance au voilement ; 0 pour le faire calculer d’après l’EN 1993-1-5</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>Load cycles</source>
<translation>Cycles de charge</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>How often the loads repeat; 0 for static loads.</source>
<translation>Le nombre de répétitions des charges ; 0 pour des charges statiques.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>Fatigue needs a detail category</source>
<translation>La fatigue exige une catégorie de détail</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>Detail category</source>
<translation>Catégorie de détail</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>Δσ_C of EN 1993-1-9, at two million cycles</source>
<translation>Δσ_C de l’EN 1993-1-9, à deux millions de cycles</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>The partial factor on the fatigue strength</source>
<translation>Le coefficient partiel sur la résistance à la fatigue</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>Plastic strain may add up to this many times the yield strain</source>
<translation>La déformation plastique cumulée peut atteindre ce multiple de la déformation élastique limite</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>Cycle from</source>
<translation>Cycle de</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>A combination, or "unloaded"; empty for the worst pair</source>
<translation>Une combinaison, ou « unloaded » (sans charge) ; vide pour la paire la plus défavorable</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>Cycle to</source>
<translation>Cycle à</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>The combination at the other extreme</source>
<translation>La combinaison à l’autre extrême</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>Limits</source>
<translation>Limites</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>Repeated loads</source>
<translation>Charges répétées</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>Set the thickness</source>
<translation>Imposer l’épaisseur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>Instead of reading it from the solid</source>
<translation>Au lieu de la lire sur le solide</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>Net of any corrosion allowance</source>
<translation>Déduction faite de toute surépaisseur de corrosion</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>Frequency</source>
<translation>Fréquence</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>The least first natural frequency; 0 for no limit</source>
<translation>La première fréquence propre minimale ; 0 pour aucune limite</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/plates/steel_plate_inputs.py" />
<source>Cycles</source>
<translation>Cycles</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>Walls</source>
<translation>Parois</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>The role of each wall, where you overrode what was recognised</source>
<translation>Le rôle de chaque paroi, là où vous avez corrigé ce qui était reconnu</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>Which</source>
<translation>Lequel</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>The number of the profile in its object, and how many there are</source>
<translation>Le numéro du profil dans son objet, et le nombre de profils</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>Loose faces</source>
<translation>Faces isolées</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>Whether faces beside the object's solids are read</source>
<translation>Indique si les faces à côté des solides de l’objet sont lues</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>Thicknesses</source>
<translation>Épaisseurs</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>Of each wall of a line, if they differ</source>
<translation>De chaque paroi d’une ligne, si elles diffèrent</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>Open line</source>
<translation>Ligne ouverte</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>Whether the model is a line without thickness</source>
<translation>Indique si le modèle est une ligne sans épaisseur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>The thickness of the sheet that the profile is folded from</source>
<translation>L’épaisseur de la tôle dans laquelle le profil est plié</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>The line is</source>
<translation>La ligne est</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>Left and right are seen from the line's end of least y</source>
<translation>La gauche et la droite sont vues depuis l’extrémité de la ligne en y minimal</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>The centre line</source>
<translation>La ligne moyenne</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>A face, sheet to its left</source>
<translation>Une face, tôle à gauche</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>A face, sheet to its right</source>
<translation>Une face, tôle à droite</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>Thickness is nominal</source>
<translation>L’épaisseur est nominale</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>Deduct coating and tolerance (3.2.4)</source>
<translation>Déduire le revêtement et la tolérance (3.2.4)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>Coating</source>
<translation>Revêtement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>Both faces together; 0.04 mm for Z275</source>
<translation>Les deux faces ensemble ; 0,04 mm pour Z275</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>Tolerance %</source>
<translation>Tolérance %</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>How much thinner than nominal the sheet may be</source>
<translation>De combien la tôle peut être plus mince que sa valeur nominale</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>Corners</source>
<translation>Angles</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>Sharp corners ignore the radii of the bends</source>
<translation>Les angles vifs ignorent les rayons des plis</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>Rounded</source>
<translation>Arrondis</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>Sharp</source>
<translation>Vifs</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>Below yield</source>
<translation>Sous f_y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>How walls that do not reach the yield strength gain width</source>
<translation>Comment les parois qui n’atteignent pas la limite d’élasticité gagnent en largeur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>EN 1993-1-5, Annex E</source>
<translation>EN 1993-1-5, annexe E</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>It is a line: add the thickness, and take half of it off each radius.</source>
<translation>C’est une ligne : ajoutez l’épaisseur, et retranchez-en la moitié de chaque rayon.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>The thickness must be greater than zero.</source>
<translation>L’épaisseur doit être supérieure à zéro.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>{0} no longer holds the profiles it had; make a new check.</source>
<translation>{0} ne contient plus les mêmes profils ; créez une nouvelle vérification.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>The check has its own thicknesses; the model's is {0:n} mm.</source>
<translation>La vérification a ses propres épaisseurs ; celle du modèle est de {0} mm.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>The profile now has {0:n} walls, but {1} were set for {2:n}; reset them under Walls.</source>
<translation>Le profil a maintenant {0} parois, mais les {1:t} ont été définis pour {2} ; réinitialisez-les sous Parois.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/profile_model.py" />
<source>Profile</source>
<translation>Profil</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section.py" />
<source>The profile has no length of its own; give the member's length.</source>
<translation>Le profil n’a pas de longueur propre ; donnez la longueur de la barre.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section.py" />
<source>Restrained</source>
<translation>Maintenu</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section.py" />
<source>Iterate</source>
<translation>Itérer</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section.py" />
<source>Forming</source>
<translation>Formage</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section.py" />
<source>Opposed</source>
<translation>Opposée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section.py" />
<source>Member</source>
<translation>Barre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section.py" />
<source>Curve</source>
<translation>Courbe</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section.py" />
<source>Diagram</source>
<translation>Diagramme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section.py" />
<source>Cold-formed section</source>
<translation>Profilé formé à froid</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section.py" />
<source>Supports of the member</source>
<translation>Appuis de la barre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>More forces</source>
<translation>Autres efforts</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Further sets of forces, as in a case file</source>
<translation>D’autres jeux d’efforts, comme dans un fichier de cas</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Buckling length; 0 for the whole length</source>
<translation>Longueur de flambement ; 0 pour toute la longueur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Compression</source>
<translation>Compression</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>The axial force N; negative for tension</source>
<translation>L’effort normal N ; négatif en traction</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Positive if it compresses the top</source>
<translation>Positif s’il comprime le haut</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Positive if it compresses the side of greater y</source>
<translation>Positif s’il comprime le côté des y croissants</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>The shear force along z, upright</source>
<translation>L’effort tranchant selon z, vertical</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>The shear force along y, sideways</source>
<translation>L’effort tranchant selon y, latéral</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Local force</source>
<translation>Force locale</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>A load or reaction on the webs</source>
<translation>Une charge ou une réaction sur les âmes</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Design forces</source>
<translation>Efforts de calcul</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>The length over which it acts</source>
<translation>La longueur sur laquelle elle agit</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>From the end</source>
<translation>Dist. à l’extrémité</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Clear distance from the bearing to the member's end</source>
<translation>Distance libre entre l’appui et l’extrémité de la barre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Another force opposes it</source>
<translation>Une autre force s’y oppose</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>On the other flange, within 1.5 web depths</source>
<translation>Sur l’autre semelle, à moins de 1,5 fois la hauteur de l’âme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>The web cannot rotate</source>
<translation>L'âme ne peut pas tourner</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>As in two channels back to back; bolts in the flanges are not enough</source>
<translation>Comme pour deux U dos à dos ; des boulons dans les semelles ne suffisent pas</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>On cleats</source>
<translation>Sur échantignoles</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Cleats hold the web at the supports, and take the reactions</source>
<translation>Des échantignoles maintiennent l'âme aux appuis et reprennent les réactions</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Held sideways and in twist</source>
<translation>Maintenue latéralement et en torsion</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>As by sheeting on a flange</source>
<translation>Par exemple par un bac fixé sur une semelle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Held flange</source>
<translation>Semelle maintenue</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>The other flange can buckle where it is compressed, as under uplift</source>
<translation>L'autre semelle peut flamber là où elle est comprimée, comme en soulèvement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Top</source>
<translation>Supérieure</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Bottom</source>
<translation>Inférieure</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Both</source>
<translation>Les deux</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Check buckling</source>
<translation>Vérifier le flambement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Of a member with forks at both ends</source>
<translation>D’une barre sur appuis à fourche aux deux extrémités</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>0 for the length of the solid</source>
<translation>0 pour la longueur du solide</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Moments</source>
<translation>Moments</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>How the moments run along the member</source>
<translation>La variation des moments le long de la barre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Uniform</source>
<translation>Uniforme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>From a uniform load</source>
<translation>Dus à une charge uniforme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>From a load at mid-span</source>
<translation>Dus à une charge à mi-portée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>From zero at one end</source>
<translation>Nuls à une extrémité</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Load acts on</source>
<translation>Charge sur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>A load on the compressed flange tips the member sooner</source>
<translation>Une charge sur la semelle comprimée fait déverser la barre plus tôt</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Compressed flange</source>
<translation>Semelle comprimée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Shear centre</source>
<translation>Centre de cisaillement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>By shape: b for a lipped channel, else c</source>
<translation>Selon la forme : b pour un C à bords tombés, sinon c</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>By shape</source>
<translation>Selon la forme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Iterate the stiffeners</source>
<translation>Itérer sur les raidisseurs</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>The optional loop of 5.5.3</source>
<translation>L’itération facultative de 5.5.3</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Buckling by</source>
<translation>Instabilité par</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Where the critical stresses come from</source>
<translation>L’origine des contraintes critiques</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Formulas</source>
<translation>Formules</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Finite strips</source>
<translation>Bandes finies</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>For the average yield strength</source>
<translation>Pour la limite d’élasticité moyenne</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Press brake</source>
<translation>Presse plieuse</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/section_inputs.py" />
<source>Roll forming</source>
<translation>Profilage</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting.py" />
<source>The solid leaves no length for the first span; type that too.</source>
<translation>Le solide ne laisse aucune longueur à la première travée ; saisissez-la aussi.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting.py" />
<source>The spans add up to {0:n} mm, but the solid is {1:n} mm long.</source>
<translation>Les travées totalisent {0} mm, mais le solide mesure {1} mm.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting.py" />
<source>Pattern</source>
<translation>Motif</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting.py" />
<source>Diameter</source>
<translation>Diamètre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting.py" />
<source>Banded</source>
<translation>En bande</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting.py" />
<source>Band</source>
<translation>Bande</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting.py" />
<source>Spans</source>
<translation>Travées</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting.py" />
<source>Stiffness</source>
<translation>Rigidité</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting.py" />
<source>Sheeting</source>
<translation>Tôle nervurée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting.py" />
<source>Spans and supports</source>
<translation>Portées et appuis</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>Either acts over the whole sheet</source>
<translation>Dans les deux cas, elle agit sur toute la tôle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>Positive downwards, and negative for uplift</source>
<translation>Positive vers le bas, et négative en soulèvement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>A factor on the sheet's weight</source>
<translation>Un coefficient sur le poids de la tôle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>Span {0}</source>
<translation>Portée {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>0 for the same as the first</source>
<translation>0 pour la même que la première</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>Span</source>
<translation>Portée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>0 to divide the length of the solid</source>
<translation>0 pour diviser la longueur du solide</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>Perforation</source>
<translation>Perforation</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>How the holes are laid out</source>
<translation>La disposition des trous</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>Square</source>
<translation>Carré</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>Triangular</source>
<translation>Triangulaire</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>The diameter d of a hole</source>
<translation>Le diamètre d d’un trou</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>The distance a between the centres of holes</source>
<translation>La distance a entre les centres des trous</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>Which of the walls have holes</source>
<translation>Les parois qui sont perforées</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>Webs</source>
<translation>Âmes</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>s_per along a web; 0 for all of it</source>
<translation>s_per le long d’une âme ; 0 pour toute l’âme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>Only between two levels</source>
<translation>Seulement entre deux niveaux</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>Otherwise the whole web is thinned</source>
<translation>Sinon, toute l’âme est amincie</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>Levels z</source>
<translation>Niveaux z</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>Where the holes begin and end, in the profile's axes</source>
<translation>Où les trous commencent et finissent, dans les axes du profil</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>Rule for t_b</source>
<translation>Règle pour t_b</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>GRISPE prints one formula, and its example uses another</source>
<translation>GRISPE imprime une formule, et son exemple en utilise une autre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>The thinner</source>
<translation>La plus mince</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>As printed</source>
<translation>Telle qu’imprimée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>As in the example</source>
<translation>Comme dans l’exemple</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>How many; 0 for resistances alone</source>
<translation>Leur nombre ; 0 pour les résistances seules</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>A cold-formed C or Z, or a round tube, counts as a bearing of 10 mm</source>
<translation>Un C ou un Z formé à froid, ou un tube rond, compte comme un appui de 10 mm</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>Flat and stiff</source>
<translation>Plats et rigides</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>Cold-formed or tube</source>
<translation>Formés à froid ou tubes</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>Inner bearing</source>
<translation>Appui interm.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>The length of an inner support</source>
<translation>La longueur d’un appui intermédiaire</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>Deflection L /</source>
<translation>Flèche L /</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>The span over its greatest deflection; 0 for no limit</source>
<translation>La portée divisée par sa flèche maximale ; 0 pour aucune limite</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>Wider web strips</source>
<translation>Bandes d’âme élargies</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>0.95 in place of 0.76 in s_eff,0, as EN 1993-1-3, 5.5.3.4.3(16) allows with iteration</source>
<translation>0.95 au lieu de 0.76 dans s_eff,0, comme l’EN 1993-1-3, 5.5.3.4.3(16) le permet avec itération</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>For deflection.</source>
<translation>Pour la flèche.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>The effective section under the service moment is the safer one</source>
<translation>La section efficace sous le moment de service est le choix le plus sûr</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>Interpolated, 7.1(3)</source>
<translation>Interpolée, 7.1(3)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/profiles/sheeting_inputs.py" />
<source>Effective section</source>
<translation>Section efficace</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/results/coverage.py" />
<source>It has no check; press Find panels again.</source>
<translation>Il n’a pas de vérification ; cliquez de nouveau sur Trouver les panneaux.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/results/coverage.py" />
<source>It came after the structure, and is no part of it.</source>
<translation>Cette forme est postérieure à la structure, et n’en fait pas partie.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/results/coverage.py" />
<source>It has no check; check it, or hide it if it carries no load.</source>
<translation>Cette pièce n'a pas de vérification ; vérifiez-la, ou masquez-la si elle ne porte aucune charge.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/results/coverage.py" />
<source>It is a mesh, which cannot be checked; make a solid of it, or hide it.</source>
<translation>C'est un maillage, qui ne peut pas être vérifié ; convertissez-le en solide, ou masquez-le.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/results/overview.py" />
<source>Check</source>
<translation>Vérification</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/results/overview.py" />
<source>Ratio</source>
<translation>Taux</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/results/overview.py" />
<source>Governed by</source>
<translation>Critère déterminant</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/results/overview.py" />
<source>Combination</source>
<translation>Combinaison</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/results/overview.py" />
<source>Remark</source>
<translation>Remarque</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/results/overview.py" />
<source>Not checked</source>
<translation>Non vérifié</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/results/overview.py" />
<source>Parts without a check: {0}.</source>
<translation>Parties sans vérification : {0}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/results/overview.py" />
<source>No check</source>
<translation>Sans vérification</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/results/overview.py" />
<source>All checks</source>
<translation>Toutes les vérifications</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/results/overview.py" />
<source>Greatest ratio by layup</source>
<translation>Taux maximal par composition</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/results/runs.py" />
<source>The model has changed since this result.</source>
<translation>Le modèle a changé depuis ce résultat.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/results/runs.py" />
<source>{0} failed to recompute; mend it first.</source>
<translation>Le recalcul de {0} a échoué ; corrigez-le d’abord.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/results/runs.py" />
<source>Make a new check of that.</source>
<translation>Créez une vérification de cet objet.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/results/runs.py" />
<source>FreeCAD cannot work on the shape of {0}: {1}.</source>
<translation>FreeCAD ne peut pas traiter la forme de {0} : {1}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/results/runs.py" />
<source>its result cannot be read back</source>
<translation>son résultat ne peut pas être relu</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/results/runs.py" />
<source>Reading the model</source>
<translation>Lecture du modèle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure.py" />
<source>Which panel of its structure this is</source>
<translation>Le panneau de la structure dont il s’agit</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure.py" />
<source>Stresses</source>
<translation>Contraintes</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure.py" />
<source>Faces</source>
<translation>Faces</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure.py" />
<source>Each panel's own loads add to them</source>
<translation>Les charges propres à chaque panneau s’y ajoutent</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure.py" />
<source>Each panel's own</source>
<translation>Propres à chaque panneau</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure.py" />
<source>From N, M and V</source>
<translation>D’après N, M et V</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure.py" />
<source>From FEM results</source>
<translation>D’après les résultats MEF</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure.py" />
<source>Turns the results into design values</source>
<translation>Transforme les résultats en valeurs de calcul</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure.py" />
<source>Girder along</source>
<translation>Poutre selon</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure.py" />
<source>Its x starts where the model does</source>
<translation>Son x commence là où commence le modèle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure.py" />
<source>Its longest side</source>
<translation>Son plus grand côté</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure.py" />
<source>Global X</source>
<translation>X global</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure.py" />
<source>Global Y</source>
<translation>Y global</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure.py" />
<source>Global Z</source>
<translation>Z global</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure.py" />
<source>Rows of combination, x, N, M and V</source>
<translation>Lignes de combinaison, x, N, M et V</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure.py" />
<source>Faces are</source>
<translation>Épaisseur des faces</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure.py" />
<source>The thickness of faces that have none from a FEM analysis</source>
<translation>L’épaisseur des faces qui n’en reçoivent pas d’une analyse MEF</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure.py" />
<source>Digests of FEM results, and of the inputs that they were first seen with</source>
<translation>Empreintes des résultats FEM, et des données avec lesquelles ils ont d’abord été lus</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure.py" />
<source>The result of {0} is older than its loads, supports, materials or sizes.</source>
<translation>Le résultat de {0} est antérieur à ses charges, appuis, matériaux ou dimensions.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure.py" />
<source>Delete the result, and solve it again.</source>
<translation>Supprimez le résultat, et résolvez de nouveau.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure_loads.py" />
<source>It has no load yet; give its structure forces or FEM results, or add a load to it.</source>
<translation>Il n’a pas encore de charge ; donnez à sa structure des efforts ou des résultats MEF, ou ajoutez-lui une charge.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure_loads.py" />
<source>The stresses follow from N, M and V by beam theory, on the gross section, without torsion or shear lag.</source>
<translation>Les contraintes découlent de N, M et V par la théorie des poutres, sur la section brute, sans torsion ni traînage de cisaillement.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure_loads.py" />
<source>The greatest shear acts together with the worst direct stress.</source>
<translation>Le cisaillement maximal agit en même temps que la contrainte normale la plus défavorable.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure_loads.py" />
<source>The stresses are membrane stresses from FreeCAD FEM, times {0:n}.</source>
<translation>Les contraintes sont les contraintes de membrane de FreeCAD FEM, multipliées par {0}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure_loads.py" />
<source>They miss a linear distribution by {0:n} of the greatest.</source>
<translation>Elles s’écartent d’une distribution linéaire de {0} de la plus grande.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure_loads.py" />
<source>By reduced stress it may count as flexible, while the next stiffeners count as rigid.</source>
<translation>Par les contraintes réduites, il peut compter comme flexible, les raidisseurs voisins comptant comme rigides.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure_loads.py" />
<source>This is the check of a stiffener, with the panel on either side of it.</source>
<translation>Ceci est la vérification d’un raidisseur, avec le panneau situé de chaque côté.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure_loads.py" />
<source>Other plates are checked thinner than in the FEM model, which would raise these stresses.</source>
<translation>D’autres plaques sont vérifiées plus minces que dans le modèle FEM, ce qui augmenterait ces contraintes.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure_loads.py" />
<source>Change the model, and solve it again.</source>
<translation>Modifiez le modèle, et résolvez de nouveau.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure_loads.py" />
<source>Its face has no thickness of its own; {0:n} mm is taken.</source>
<translation>Sa face n’a pas d’épaisseur propre ; {0} mm est retenu.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure_loads.py" />
<source>The stresses of the structure are design values, so this panel's own loads must be design values too, without combinations.</source>
<translation>Les contraintes de la structure sont des valeurs de calcul ; les charges propres à ce panneau doivent donc l’être aussi, sans combinaisons.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure_loads.py" />
<source>{0} forces</source>
<translation>Efforts {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure_loads.py" />
<source>The plates on its edges are taken to hold them straight.</source>
<translation>Les plaques de ses bords sont supposées les maintenir rectilignes.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/structure_loads.py" />
<source>No check covers {0:n} of the structure's parts: {1}.</source>
<translation>Aucune vérification ne couvre {0} des pièces de la structure : {1}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/survey.py" />
<source>select the structure and press Find panels</source>
<translation>sélectionnez la structure et cliquez sur Trouver les panneaux</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/survey.py" />
<source>{0}: the factor must lie between 0 and 100.</source>
<translation>{0} : le coefficient doit être compris entre 0 et 100.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/survey.py" />
<source>Select the structure and press Find panels.</source>
<translation>Sélectionnez la structure et lancez Trouver les panneaux.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/survey.py" />
<source>{0}: faces must be between 0 and 150 mm thick.</source>
<translation>{0} : l’épaisseur des faces doit être comprise entre 0 et 150 mm.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/survey.py" />
<source>Its structure was deleted; undo that, or find the panels again.</source>
<translation>Sa structure a été supprimée ; annulez la suppression, ou recherchez de nouveau les panneaux.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/survey.py" />
<source>The model no longer has this panel, or holds it otherwise; {0}.</source>
<translation>Le modèle n’a plus ce panneau, ou le tient autrement ; {0:t}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/structures/survey.py" />
<source>The model has other panels than were found, which go unchecked; {0}.</source>
<translation>Le modèle a d’autres panneaux que ceux trouvés, qui ne sont pas vérifiés ; {0:t}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/cad_files.py" />
<source>{0} is not a FreeCAD, STEP or DXF file.</source>
<translation>{0} n’est pas un fichier FreeCAD, STEP ou DXF.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/cad_files.py" />
<source>FreeCAD cannot open {0}: {1}.</source>
<translation>FreeCAD ne peut pas ouvrir {0} : {1}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/cad_files.py" />
<source>{0} holds no check; 'platecheck read' lists what it could hold.</source>
<translation>{0} ne contient aucune vérification ; « platecheck read » liste celles qu’il pourrait contenir.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/cad_files.py" />
<source>{0} holds no object named "{1}".</source>
<translation>{0} ne contient aucun objet nommé « {1} ».</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/cad_files.py" />
<source>{0} holds no shape.</source>
<translation>{0} ne contient aucune forme.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/dimensions.py" />
<source>{0:n} constraints</source>
<translation>{0} contraintes</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/preferences.py" />
<source>Steel plates and panels</source>
<translation>Plaques et panneaux en acier</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/preferences.py" />
<source>Sections and sheeting</source>
<translation>Profilés et tôles nervurées</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/preferences.py" />
<source>All steel checks</source>
<translation>Toutes les vérifications acier</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/preferences.py" />
<source>Laminates</source>
<translation>Stratifiés</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/preferences.py" />
<source>Colours</source>
<translation>Couleurs</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/preferences.py" />
<source>Colours of utilisation</source>
<translation>Couleurs du taux de travail</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/preferences.py" />
<source>From 0 to 1</source>
<translation>De 0 à 1</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/preferences.py" />
<source>The colours on the model where it passes; reports keep the usual ones</source>
<translation>Les couleurs du modèle là où il satisfait ; les notes gardent les couleurs habituelles</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/preferences.py" />
<source>Blue to yellow</source>
<translation>Du bleu au jaune</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/preferences.py" />
<source>Green to yellow</source>
<translation>Du vert au jaune</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/preferences.py" />
<source>White to blue</source>
<translation>Du blanc au bleu</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/preferences.py" />
<source>Over 1</source>
<translation>Plus de 1</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/preferences.py" />
<source>The colour on the model where it fails; reports keep the usual one</source>
<translation>La couleur du modèle là où il ne satisfait pas ; les notes gardent la couleur habituelle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/preferences.py" />
<source>Dark red</source>
<translation>Rouge foncé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/preferences.py" />
<source>Magenta</source>
<translation>Magenta</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/preferences.py" />
<source>Black</source>
<translation>Noir</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/preferences.py" />
<source>Report</source>
<translation>Note de calcul</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/preferences.py" />
<source>Report header</source>
<translation>Cartouche de la note</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/preferences.py" />
<source>Company</source>
<translation>Société</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/preferences.py" />
<source>Your firm, unless the document's header names one</source>
<translation>Votre société, sauf si le cartouche du document en nomme une</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/preferences.py" />
<source>Prepared by</source>
<translation>Établi par</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/preferences.py" />
<source>You, unless the document's header names one</source>
<translation>Vous, sauf si le cartouche du document nomme quelqu’un</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/preferences.py" />
<source>Checked by</source>
<translation>Vérifié par</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/preferences.py" />
<source>Who usually checks and signs your work</source>
<translation>La personne qui contrôle et signe habituellement votre travail</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/preferences.py" />
<source>Your preferences ask for "{0}", which is no longer there; choose again under Edit &gt; Preferences &gt; PlateCheck.</source>
<translation>Vos préférences demandent « {0} », qui n’existe plus ; choisissez de nouveau sous Édition &gt; Préférences &gt; PlateCheck.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/reporting.py" />
<source>{0} has no current result.</source>
<translation>{0} n’a pas de résultat à jour.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/document/tools/spreadsheet.py" />
<source>A spreadsheet holds {0} rows, and this table has {1:n}; filter it, or save it as CSV.</source>
<translation>Une feuille de calcul contient {0} lignes, et ce tableau en a {1} ; filtrez-le, ou enregistrez-le en CSV.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/annex.py" />
<source>National choices</source>
<translation>Choix nationaux</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/annex.py" />
<source>National annex {0}</source>
<translation>Annexe nationale {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/annex.py" />
<source>National choices are those of the set "{0}", unless they were typed.</source>
<translation>Les choix nationaux sont ceux du jeu « {0} », sauf s’ils ont été saisis.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/annex.py" />
<source>Where it gives none, the recommended value applies.</source>
<translation>À défaut, la valeur recommandée s’applique.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/annex.py" />
<source>Further rules of the annex are not applied.</source>
<translation>Les autres règles de l’annexe ne sont pas appliquées.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/annex.py" />
<source>The annex's choice between Table 3.1 and the product standard is from memory.</source>
<translation>Le choix de l’annexe entre le Tableau 3.1 et la norme de produit est cité de mémoire.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/annex.py" />
<source>The annex's choice of the expression of EN 1990 is from memory.</source>
<translation>Le choix de l’annexe pour l’expression de l’EN 1990 est cité de mémoire.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/cold_formed.py" />
<source>The bends are too large to count as sharp (EN 1993-1-3, 5.1(3)).</source>
<translation>Les arrondis sont trop grands pour compter comme angles vifs (EN 1993-1-3, 5.1(3)).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/cold_formed.py" />
<source>The walls differ in thickness ({0} mm), unlike a folded sheet.</source>
<translation>Les parois diffèrent en épaisseur ({0} mm), contrairement à une tôle pliée.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/cold_formed.py" />
<source>Sheet</source>
<translation>Tôle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/cold_formed.py" />
<source>Wall</source>
<translation>Paroi</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/cold_formed.py" />
<source>Role</source>
<translation>Rôle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/failure_modes.py" />
<source>The case is out of scope here; the result names the limit and its remedy.</source>
<translation>Le cas est ici hors du domaine d’application ; le résultat indique la limite et son remède.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/failure_modes.py" />
<source>deflection</source>
<translation>flèche</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/failure_modes.py" />
<source>Enter a limit on the deflection.</source>
<translation>Saisissez une limite de flèche.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/failure_modes.py" />
<source>vibration</source>
<translation>vibrations</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/failure_modes.py" />
<source>If people or machines move it, check its vibration separately.</source>
<translation>Si des personnes ou des machines l’excitent, vérifiez ses vibrations séparément.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/failure_modes.py" />
<source>fatigue</source>
<translation>fatigue</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/failure_modes.py" />
<source>If the loads repeat often, check fatigue separately.</source>
<translation>Si les charges se répètent souvent, vérifiez la fatigue séparément.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/failure_modes.py" />
<source>fire</source>
<translation>incendie</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/failure_modes.py" />
<source>If it has to resist a fire, check that separately.</source>
<translation>Si une résistance au feu est exigée, vérifiez-la séparément.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/failure_modes.py" />
<source>uplift</source>
<translation>soulèvement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/failure_modes.py" />
<source>A support has to hold the part down.</source>
<translation>Un appui doit retenir la pièce.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/failure_modes.py" />
<source>Design its anchors for the negative reaction.</source>
<translation>Dimensionnez ses ancrages pour la réaction négative.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/idle_loads.py" />
<source>No load acts in any persistent or accidental combination, so nothing is checked; enter a load that is not zero.</source>
<translation>Aucune charge n’agit dans une combinaison durable ou accidentelle, donc rien n’est vérifié ; saisissez une charge non nulle.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/idle_loads.py" />
<source>No combination is persistent or accidental, so strength is unchecked.</source>
<translation>Aucune combinaison n’est durable ou accidentelle ; la résistance n’est donc pas vérifiée.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/idle_loads.py" />
<source>With no serviceability combination, deflection is taken at design loads.</source>
<translation>Sans combinaison à l’ELS, la flèche est prise sous les charges de calcul.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/idle_loads.py" />
<source>Load {0} is zero, so it has no effect.</source>
<translation>La charge {0} est nulle, donc sans effet.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/cautions.py" />
<source>k_88 and the factor 1/4 for unglued edges cover the same effect; both are applied.</source>
<translation>k_88 et le facteur 1/4 pour chants non collés couvrent le même effet ; les deux sont appliqués.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/cautions.py" />
<source>The reduction factors and unglued edges are meant for symmetric layups with layers at right angles.</source>
<translation>Les coefficients de réduction et les chants non collés sont prévus pour des compositions symétriques à couches croisées à angle droit.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/cautions.py" />
<source>k_44 or k_55 is over 1, so the plate is stiffer in shear than its layers make it.</source>
<translation>k_44 ou k_55 dépasse 1 : la plaque est donc plus rigide en cisaillement que ne le permettent ses couches.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/cautions.py" />
<source>The stiffness matrix is nearly singular (RF-LAMINATE, 9.2); check the moduli.</source>
<translation>La matrice de rigidité est presque singulière (RF-LAMINATE, 9.2) ; contrôlez les modules.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/cautions.py" />
<source>In an unsymmetric layup, transverse shear stresses can be up to 20 % too low.</source>
<translation>Dans une composition non symétrique, les contraintes de cisaillement transversal peuvent être sous-estimées de 20 % au plus.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/cautions.py" />
<source>Layer {0} is a soft core.</source>
<translation>La couche {0} est une âme souple.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/cautions.py" />
<source>Sections do not stay plane, so the stiff layers bend more than found here, above all at supports and point loads.</source>
<translation>Les sections ne restent pas planes : les couches rigides fléchissent donc plus que calculé ici, surtout aux appuis et sous les charges ponctuelles.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/cautions.py" />
<source>t/L = {0:n} is over {1}, where plate theory loses accuracy.</source>
<translation>t/L = {0} dépasse {1}, valeur où la théorie des plaques perd en précision.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/cautions.py" />
<source>The plate deflects more than its thickness; linear theory ignores membrane action.</source>
<translation>La flèche de la plaque dépasse son épaisseur ; la théorie linéaire ignore l’effet de membrane.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/cautions.py" />
<source>The lower bound on the shear stiffness governs.</source>
<translation>La borne inférieure de la rigidité de cisaillement est déterminante.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/cautions.py" />
<source>It takes the plate's shorter side as the span, so a longer span deflects more than found here.</source>
<translation>Elle prend le petit côté de la plaque comme portée ; une portée plus longue fléchit donc plus que calculé ici.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/cautions.py" />
<source>Kirchhoff theory leaves out shear, which would add some {0:n} % to the deflection and lower the frequency and buckling load; use Mindlin.</source>
<translation>La théorie de Kirchhoff néglige le cisaillement, qui ajouterait environ {0} % à la flèche et abaisserait la fréquence et la charge critique ; utilisez Mindlin.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/cautions.py" />
<source>Stress at a point force or point support is a mean over the plate's thickness.</source>
<translation>La contrainte sous une force ou un appui ponctuel est une moyenne sur une longueur égale à l’épaisseur de la plaque.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/cautions.py" />
<source>A smaller bearing causes more rolling shear, so give a force its real area, and check punching at a support by other means.</source>
<translation>Une surface d’appui plus petite augmente le cisaillement roulant : donnez à une force sa surface réelle, et vérifiez autrement le poinçonnement sur appui.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/cautions.py" />
<source>Inner supports that are curved, very short or too many do not mark spans.</source>
<translation>Des appuis intermédiaires courbes, très courts ou trop nombreux ne délimitent pas de travées.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/cautions.py" />
<source>Place imposed loads at their worst yourself, and give the length for deflection.</source>
<translation>Placez vous-même les charges d’exploitation au plus défavorable, et donnez la longueur pour la flèche.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/cautions.py" />
<source>With the lower K_F of NDS 2018, rolling shear would fail at {0:n}.</source>
<translation>Avec le K_F plus faible de la NDS 2018, le cisaillement roulant ne serait pas vérifié, avec un taux de {0}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/cautions.py" />
<source>There is no serviceability combination, so deflection is not checked.</source>
<translation>Il n’y a pas de combinaison à l’ELS ; la flèche n’est donc pas vérifiée.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/cautions.py" />
<source>There is no {0} combination, so that deflection is not checked.</source>
<translation>Il n’y a pas de combinaison {0:t} ; cette flèche n’est donc pas vérifiée.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/cautions.py" />
<source>There is no limit on deflection in {0} combinations.</source>
<translation>Il n’y a pas de limite de flèche en combinaison {0:t}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/cautions.py" />
<source>or</source>
<translation>ou</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/check.py" />
<source>The edge stress is taken as a line load on the edge opposite the doors.</source>
<translation>La contrainte de bord est prise comme une charge linéique sur le bord opposé aux portes.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/check.py" />
<source>Layer {0} has no {1}, so its stresses are not checked.</source>
<translation>La couche {0} n’a pas de {1} ; ses contraintes ne sont donc pas vérifiées.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/check.py" />
<source>Edge stresses act on the whole outline, also within its notches, so no force goes round them.</source>
<translation>Les contraintes de bord agissent sur tout le contour, y compris dans ses échancrures, si bien qu'aucun effort ne les contourne.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/check.py" />
<source>For a wall with a door, put a line load in the plane on its top.</source>
<translation>Pour un mur avec une porte, placez en tête une charge linéique dans le plan.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/check.py" />
<source>Layer {0} is too soft in shear for the layers to act together over {1:n} mm.</source>
<translation>La couche {0} est trop souple en cisaillement pour que les couches soient solidaires sur {1} mm.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/check.py" />
<source>Check them as loose layers (coupled = false).</source>
<translation>Vérifiez-les comme des couches indépendantes (coupled = false).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/check.py" />
<source>axial and bending stress checked separately in each layer</source>
<translation>contraintes axiale et de flexion vérifiées séparément dans chaque couche</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/check.py" />
<source>total stress over f_m</source>
<translation>contrainte totale sur f_m</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/check.py" />
<source>Linear elastic analysis.</source>
<translation>Analyse élastique linéaire.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/check.py" />
<source>Standard: {0}.</source>
<translation>Norme : {0:t}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/check.py" />
<source>Along the grain: {0}.</source>
<translation>Dans le sens du fil : {0:t}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/check.py" />
<source>Supports hold both ways, so corners do not lift.</source>
<translation>Les appuis tiennent dans les deux sens ; les coins ne se soulèvent donc pas.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/deflections.py" />
<source>Deflection, frequent</source>
<translation>Flèche, fréquente</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/deflections.py" />
<source>Deflection, quasi-perm.</source>
<translation>Flèche, quasi-perm.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/deflections.py" />
<source>Final deflection</source>
<translation>Flèche finale</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/deflections.py" />
<source>Final, quasi-permanent</source>
<translation>Finale, quasi-permanente</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/deflections.py" />
<source>Deflection, variable loads</source>
<translation>Flèche, charges variables</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/deflections.py" />
<source>Final, added after dead load</source>
<translation>Finale, après charges permanentes</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/deflections.py" />
<source>The three points of the reference plane lie in one line.</source>
<translation>Les trois points du plan de référence sont alignés.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/deflections.py" />
<source>the span; twice the overhang of a cantilever</source>
<translation>la portée ; le double de la longueur d’un porte-à-faux</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/deflections.py" />
<source>Criterion</source>
<translation>Critère</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/deflections.py" />
<source>Limit [mm]</source>
<translation>Limite [mm]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/deflections.py" />
<source>Displacements</source>
<translation>Déplacements</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/description.py" />
<source>Layer</source>
<translation>Couche</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/description.py" />
<source>Material</source>
<translation>Matériau</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/description.py" />
<source>Total</source>
<translation>Total</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/description.py" />
<source>Area [m²]</source>
<translation>Aire [m²]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/description.py" />
<source>Surface [m²]</source>
<translation>Surface [m²]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/description.py" />
<source>Volume [m³]</source>
<translation>Volume [m³]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/description.py" />
<source>Mass [kg]</source>
<translation>Masse [kg]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/description.py" />
<source>Parts list</source>
<translation>Nomenclature</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/failure_modes.py" />
<source>bending and axial stress</source>
<translation>flexion et contrainte axiale</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/failure_modes.py" />
<source>shear</source>
<translation>cisaillement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/failure_modes.py" />
<source>plate buckling</source>
<translation>voilement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/failure_modes.py" />
<source>wrinkling</source>
<translation>plissement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/failure_modes.py" />
<source>Give every layer all its strengths.</source>
<translation>Donnez à chaque couche toutes ses résistances.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/failure_modes.py" />
<source>piers and lintels</source>
<translation>trumeaux et linteaux</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/failure_modes.py" />
<source>No force in the plane goes round a notch.</source>
<translation>Aucun effort dans le plan ne contourne une échancrure.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/failure_modes.py" />
<source>Check the piers and the lintel of a door separately.</source>
<translation>Vérifiez séparément les trumeaux et le linteau d’une porte.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/failure_modes.py" />
<source>Enter a limit on the deflection, and give the loads a category or a serviceability combination of the same kind as the limit.</source>
<translation>Saisissez une limite de flèche, et donnez aux charges une catégorie ou une combinaison de service du même type que la limite.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/failure_modes.py" />
<source>If it is a floor, switch on the check of vibration.</source>
<translation>S’il s’agit d’un plancher, activez la vérification des vibrations.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/failure_modes.py" />
<source>bearing</source>
<translation>pression d’appui</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/failure_modes.py" />
<source>Check the pressure on the supports with their reactions and their real sizes.</source>
<translation>Vérifiez la pression sur les appuis avec leurs réactions et leurs dimensions réelles.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/failure_modes.py" />
<source>punching</source>
<translation>poinçonnement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/failure_modes.py" />
<source>Give a point force its real area, and check punching at a point support separately.</source>
<translation>Donnez à une force ponctuelle sa surface réelle, et vérifiez séparément le poinçonnement sur un appui ponctuel.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/failure_modes.py" />
<source>connections</source>
<translation>assemblages</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/failure_modes.py" />
<source>Design the fasteners at the supports, and the joints between panels.</source>
<translation>Dimensionnez les fixations sur les appuis et les joints entre panneaux.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/maps.py" />
<source>σ along the grain</source>
<translation>σ dans le sens du fil</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/maps.py" />
<source>σ across the grain</source>
<translation>σ perpendiculaire au fil</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/maps.py" />
<source>Axial part, along</source>
<translation>Part axiale, selon le fil</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/maps.py" />
<source>Bending part, along</source>
<translation>Part de flexion, selon le fil</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/maps.py" />
<source>Axial part, across</source>
<translation>Part axiale, perpendiculaire</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/maps.py" />
<source>Bending part, across</source>
<translation>Part de flexion, perpendiculaire</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/maps.py" />
<source>Rolling shear τ_R</source>
<translation>Cisaillement roulant τ_R</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/maps.py" />
<source>Shear along the grain</source>
<translation>Cisaillement dans le sens du fil</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/maps.py" />
<source>In-plane shear, grain axes</source>
<translation>Cisaillement dans le plan, axes du fil</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/maps.py" />
<source>Stress σ_x</source>
<translation>Contrainte σ_x</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/maps.py" />
<source>Stress σ_y</source>
<translation>Contrainte σ_y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/maps.py" />
<source>Stress τ_xy</source>
<translation>Contrainte τ_xy</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/maps.py" />
<source>Stress τ_xz</source>
<translation>Contrainte τ_xz</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/maps.py" />
<source>Stress τ_yz</source>
<translation>Contrainte τ_yz</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/maps.py" />
<source>Transverse shear τ_max</source>
<translation>Cisaillement transversal τ_max</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/maps.py" />
<source>Principal stress σ_1</source>
<translation>Contrainte principale σ_1</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/maps.py" />
<source>Principal stress σ_2</source>
<translation>Contrainte principale σ_2</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/maps.py" />
<source>Layer {0}, {1}</source>
<translation>Couche {0}, {1:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/maps.py" />
<source>Equivalent stress</source>
<translation>Contrainte équivalente</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/maps.py" />
<source>Direction of σ_1</source>
<translation>Direction de σ_1</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/maps.py" />
<source>Ratio: {0}</source>
<translation>Taux : {0:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/patterns.py" />
<source>, spans {0}</source>
<translation>, travées {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/patterns.py" />
<source>, span {0}</source>
<translation>, travée {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/patterns.py" />
<source>Placing the loads span by span gives over {0} combinations; check the plate in parts, or list the combinations yourself.</source>
<translation>Placer les charges travée par travée donne plus de {0} combinaisons ; vérifiez la plaque par parties, ou listez vous-même les combinaisons.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/crossings.py" />
<source>the usual value for softwood</source>
<translation>la valeur usuelle pour les résineux</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/crossings.py" />
<source>The boards are glued neither at their edges nor to each other, so only their fasteners carry shear in the plane.</source>
<translation>Les planches ne sont collées ni sur chant ni entre elles : seules leurs fixations reprennent le cisaillement dans le plan.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/crossings.py" />
<source>Check those separately.</source>
<translation>Vérifiez-les séparément.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/stability.py" />
<source>Buckling cannot be checked: its mode does not converge.</source>
<translation>La stabilité ne peut pas être vérifiée : son mode ne converge pas.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/stability.py" />
<source>The plate is compressed in its plane.</source>
<translation>La plaque est comprimée dans son plan.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/stability.py" />
<source>Its stability is checked only for timber layers with all their strengths, and not to NDS.</source>
<translation>Sa stabilité n’est vérifiée que pour des couches de bois dont toutes les résistances sont connues, et pas selon le NDS.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/stability.py" />
<source>with mean moduli</source>
<translation>avec les modules moyens</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/stability.py" />
<source>Buckling</source>
<translation>Instabilité</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/strengths.py" />
<source>Layer {0}: {1} has {2} strengths, which do not suit {3}; choose another material or standard.</source>
<translation>Couche {0} : {1} a des résistances de type « {2:t} », qui ne conviennent pas à {3} ; choisissez un autre matériau ou une autre norme.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/strengths.py" />
<source>Layer {0}: {1} has no factors for fibre composites.</source>
<translation>Couche {0} : {1} n'a pas de coefficients pour les composites à fibres.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/strengths.py" />
<source>Choose own factors (standard = "none").</source>
<translation>Choisissez des coefficients propres (standard = "none").</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/strengths.py" />
<source>Layer {0}: {1} is not permitted in service class {2}.</source>
<translation>Couche {0} : {1} n’est pas admis en classe de service {2}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/strengths.py" />
<source>Layer {0}: {1} is not permitted under {2} loads in service class {3}.</source>
<translation>Couche {0} : {1} n’est pas admis sous des charges de durée « {2:t} » en classe de service {3}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/strengths.py" />
<source>{0}, {1}, class {2}</source>
<translation>{0:t}, {1:t}, classe {2}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/strengths.py" />
<source>There is no gamma_M, so the strengths have no margin of safety.</source>
<translation>Il n’y a pas de gamma_M ; les résistances n’ont donc aucune marge de sécurité.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/strengths.py" />
<source>{0} is for timber.</source>
<translation>{0} s'applique au bois.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/strengths.py" />
<source>Its factors may not suit the fibre plies.</source>
<translation>Ses coefficients peuvent ne pas convenir aux plis de fibres.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/strengths.py" />
<source>The layers creep unequally.</source>
<translation>Les couches fluent inégalement.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/strengths.py" />
<source>The resulting redistribution of stress is not calculated (EN 1995-1-1, 2.3.2.2).</source>
<translation>La redistribution des contraintes qui en résulte n’est pas calculée (EN 1995-1-1, 2.3.2.2).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/strengths.py" />
<source>Loads without a category ({0}) count as {1}.</source>
<translation>Les charges sans catégorie ({0}) comptent avec la durée « {1:t} ».</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/strengths.py" />
<source>No combination holds the permanent loads alone.</source>
<translation>Aucune combinaison ne contient les charges permanentes seules.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/strengths.py" />
<source>It has the lowest strengths and may govern; add it.</source>
<translation>Celle-ci a les résistances les plus faibles et peut être déterminante ; ajoutez-la.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/stress_checks.py" />
<source>Checking stresses</source>
<translation>Vérification des contraintes</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/stress_checks.py" />
<source>layer {0}, {1}</source>
<translation>couche {0}, {1:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/stress_checks.py" />
<source>neutral axis</source>
<translation>axe neutre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/stress_checks.py" />
<source>the layer has no such strength, so any stress fails</source>
<translation>la couche n’a pas cette résistance ; aucune contrainte n’est donc admise</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/stress_checks.py" />
<source>layer {0}</source>
<translation>couche {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/stress_checks.py" />
<source>Layer {0} has a strength of zero, but is stressed: see "{1}".</source>
<translation>La couche {0} a une résistance nulle, mais est sollicitée : voir « {1:t} ».</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/stress_checks.py" />
<source>Greatest ratio by combination</source>
<translation>Taux maximal par combinaison</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/stress_checks.py" />
<source>Greatest ratio by layer</source>
<translation>Taux maximal par couche</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/stress_checks.py" />
<source>Greatest stresses</source>
<translation>Contraintes maximales</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/stress_checks.py" />
<source>Value [MPa]</source>
<translation>Valeur [MPa]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/stress_checks.py" />
<source>Split rule and total stress</source>
<translation>Parts séparées et contrainte totale</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/strength/stress_checks.py" />
<source>Rule</source>
<translation>Règle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/vibration.py" />
<source>Layer {0} has no density, which the vibration check needs.</source>
<translation>La couche {0} n’a pas de masse volumique, nécessaire à la vérification des vibrations.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/vibration.py" />
<source>The floor's first frequency is {0:n} Hz; at 8 Hz or less it needs a special investigation (EN 1995-1-1, 7.3.3(1)).</source>
<translation>La première fréquence du plancher est de {0} Hz ; à 8 Hz ou moins, une étude spécifique est nécessaire (EN 1995-1-1, 7.3.3(1)).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/vibration.py" />
<source>with the mass of the permanent loads</source>
<translation>avec la masse des charges permanentes</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/vibration.py" />
<source>Floor frequency</source>
<translation>Fréquence du plancher</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/vibration.py" />
<source>Floor stiffness</source>
<translation>Rigidité du plancher</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/vibration.py" />
<source>under 1 kN at the softest place</source>
<translation>sous 1 kN à l’endroit le plus souple</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/laminate/vibration.py" />
<source>Floor velocity</source>
<translation>Vitesse du plancher</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/loading.py" />
<source>EN 1990, Tables A1.1 and A1.2(B)</source>
<translation>EN 1990, tableaux A1.1 et A1.2(B)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/loading.py" />
<source>∣ span</source>
<translation>∣ travée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/loading.py" />
<source>load case "{0}"</source>
<translation>cas de charge « {0} »</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/loading.py" />
<source>the design loads</source>
<translation>les charges de calcul</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/loading.py" />
<source>A probe asks for "{0}"; there is only {1}.</source>
<translation>Une sonde demande « {0} » ; il n’y a que {1}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/loading.py" />
<source>There is no load to check; add one.</source>
<translation>Il n’y a aucune charge à vérifier ; ajoutez-en une.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/loading.py" />
<source>The action "{0}" applies to no load; loads that name no case are design values.</source>
<translation>L’action « {0} » ne s’applique à aucune charge ; les charges sans cas sont des valeurs de calcul.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/loading.py" />
<source>Load case "{0}" has no category.</source>
<translation>Le cas de charge « {0} » n’a pas de catégorie.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/loading.py" />
<source>Give it one under "actions", or list the "combinations".</source>
<translation>Donnez-lui-en une sous « actions », ou listez les « combinations ».</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/loading.py" />
<source>expression {0}</source>
<translation>expression {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/loading.py" />
<source>Combination "{0}" uses the load case "{1}", which has no load; the load cases are {2}.</source>
<translation>La combinaison « {0} » utilise le cas de charge « {1} », qui n’a pas de charge ; les cas de charge sont {2}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/loading.py" />
<source>Load case "{0}" is in no persistent or accidental combination.</source>
<translation>Le cas de charge « {0} » ne figure dans aucune combinaison durable ou accidentelle.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/materials.py" />
<source>steel "{0}"</source>
<translation>acier « {0} »</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/basis/column_like.py" />
<source>k: gain from restrained ends</source>
<translation>k : gain dû aux extrémités encastrées</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/basis/columns.py" />
<source>sub-panel {0}; {1}</source>
<translation>panneau secondaire {0} ; {1:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/basis/critical.py" />
<source>under σ_x alone</source>
<translation>sous σ_x seule</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/basis/critical.py" />
<source>under σ_x alone, overall</source>
<translation>sous σ_x seule, mode global</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/basis/critical.py" />
<source>with a third of the stiffeners' inertia</source>
<translation>avec le tiers de l’inertie des raidisseurs</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/basis/flanges.py" />
<source>flange</source>
<translation>semelle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/basis/flanges.py" />
<source>in the middle of the flange</source>
<translation>au milieu de la semelle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/basis/flanges.py" />
<source>Flange</source>
<translation>Semelle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/basis/flanges.py" />
<source>Flange-induced buckling</source>
<translation>Voilement induit par la semelle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/check.py" />
<source>Reduced stress and effective widths are both tried, where they apply.</source>
<translation>Les contraintes réduites et les largeurs efficaces sont toutes deux essayées, là où elles s’appliquent.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/check.py" />
<source>The one that gives the lower utilisation governs.</source>
<translation>Celle qui donne le taux de travail le plus faible est retenue.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/check.py" />
<source>mode {0}, {1}</source>
<translation>mode {0}, {1:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/check.py" />
<source>change from the grid before</source>
<translation>écart avec la grille précédente</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/check.py" />
<source>Elastic buckling</source>
<translation>Voilement élastique</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/check.py" />
<source>Method: {0}.</source>
<translation>Méthode : {0:t}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/check.py" />
<source>Stresses hold along the whole panel.</source>
<translation>Les contraintes règnent sur toute la longueur du panneau.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/check.py" />
<source>Stiffeners are continuous, of the plate's grade, and held in shape at their ends.</source>
<translation>Les raidisseurs sont continus, de la même nuance que la plaque, et leur section est maintenue aux extrémités.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/check.py" />
<source>The resistance takes no credit for the torsion of closed stiffeners.</source>
<translation>La résistance ne tient pas compte de la torsion des raidisseurs fermés.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/check.py" />
<source>Stiffeners are checked against twisting at their design stress, not at f_y as 9.2.1 has it.</source>
<translation>Le flambement par torsion des raidisseurs est vérifié sous leur contrainte de calcul, et non sous f_y comme le prévoit 9.2.1.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/check.py" />
<source>No.</source>
<translation>N°</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/check.py" />
<source>At [mm]</source>
<translation>Position [mm]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/check.py" />
<source>Side</source>
<translation>Côté</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/effective_widths/patch_checks.py" />
<source>Bending with patch load</source>
<translation>Flexion et charge concentrée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/effective_widths/patch_checks.py" />
<source>Shear with patch load</source>
<translation>Cisaillement et charge concentrée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/effective_widths/patch_checks.py" />
<source>Patch load on a flange in tension</source>
<translation>Charge concentrée sur une semelle tendue</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/effective_widths/patch_checks.py" />
<source>close forces together</source>
<translation>forces rapprochées, ensemble</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/effective_widths/shear.py" />
<source>the whole bay</source>
<translation>le panneau entier</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/effective_widths/shear.py" />
<source>sub-panel {0}</source>
<translation>panneau secondaire {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/effective_widths/shear.py" />
<source>flexible stiffeners</source>
<translation>raidisseurs flexibles</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/effective_widths/shear.py" />
<source>Shear buckling</source>
<translation>Voilement par cisaillement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/effective_widths/shear.py" />
<source>Bending with shear</source>
<translation>Flexion et cisaillement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/effective_widths/web_checks.py" />
<source>The effective width method has no rule for {0}; use reduced stress.</source>
<translation>La méthode des largeurs efficaces n’a pas de règle pour {0:t} ; utilisez les contraintes réduites.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/effective_widths/web_checks.py" />
<source>stress along y</source>
<translation>une contrainte selon y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/effective_widths/web_checks.py" />
<source>a free end, or two free sides</source>
<translation>une extrémité libre, ou deux côtés libres</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/effective_widths/web_checks.py" />
<source>a free edge together with stiffeners, flanges or patch loads</source>
<translation>un bord libre avec des raidisseurs, des semelles ou des charges concentrées</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/effective_widths/web_checks.py" />
<source>a patch load without a flange under it</source>
<translation>une charge concentrée sans semelle au-dessous</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/effective_widths/web_checks.py" />
<source>Direct stress</source>
<translation>Contrainte normale</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/failure_modes.py" />
<source>yielding</source>
<translation>plastification</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/failure_modes.py" />
<source>patch load</source>
<translation>charge concentrée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/failure_modes.py" />
<source>flanges</source>
<translation>semelles</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/failure_modes.py" />
<source>stiffeners</source>
<translation>raidisseurs</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/failure_modes.py" />
<source>twisting of stiffeners</source>
<translation>flambement par torsion des raidisseurs</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/failure_modes.py" />
<source>bending under pressure</source>
<translation>flexion sous pression</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/failure_modes.py" />
<source>member buckling</source>
<translation>flambement de la barre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/failure_modes.py" />
<source>A panel's check says nothing of the whole member.</source>
<translation>La vérification d’un panneau ne dit rien de la barre entière.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/failure_modes.py" />
<source>Check its flexural and lateral-torsional buckling separately.</source>
<translation>Vérifiez séparément son flambement et son déversement.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/failure_modes.py" />
<source>end post</source>
<translation>montant d’extrémité</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/failure_modes.py" />
<source>Design the welds of the edges and stiffeners.</source>
<translation>Dimensionnez les soudures des bords et des raidisseurs.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/failure_modes.py" />
<source>A rigid end post (EN 1993-1-5, 9.3.1) needs two double-sided stiffeners at a distance e over {0:n} mm, each with A e of at least {1:n} mm³. Enter the end stiffener to have it checked.</source>
<translation>Un montant d’about rigide (EN 1993-1-5, 9.3.1) demande deux raidisseurs doubles à une distance e de plus de {0} mm, chacun avec A e d’au moins {1} mm³. Saisissez le raidisseur d’about pour le faire vérifier.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/failure_modes.py" />
<source>A stiffener that is only a line has no walls; give its section.</source>
<translation>Un raidisseur réduit à une ligne n’a pas de parois ; donnez sa section.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/failure_modes.py" />
<source>Check the deflection of the whole member separately.</source>
<translation>Vérifiez séparément la flèche de la barre entière.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/maps.py" />
<source>Compression σ_x</source>
<translation>Compression σ_x</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/maps.py" />
<source>Compression σ_y</source>
<translation>Compression σ_y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/maps.py" />
<source>Shear τ</source>
<translation>Cisaillement τ</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/maps.py" />
<source>Membrane stress σ_mx</source>
<translation>Contrainte de membrane σ_mx</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/maps.py" />
<source>Membrane stress σ_my</source>
<translation>Contrainte de membrane σ_my</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/maps.py" />
<source>Membrane shear τ_mxy</source>
<translation>Cisaillement de membrane τ_mxy</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/maps.py" />
<source>Bending stress σ_bx</source>
<translation>Contrainte de flexion σ_bx</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/maps.py" />
<source>Bending stress σ_by</source>
<translation>Contrainte de flexion σ_by</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/maps.py" />
<source>Twisting stress τ_bxy</source>
<translation>Contrainte de torsion τ_bxy</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/maps.py" />
<source>Mode {0}, {1}: α_cr = {2:n}</source>
<translation>Mode {0}, {1} : α_cr = {2}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/maps.py" />
<source>Deflection w</source>
<translation>Flèche w</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/maps.py" />
<source>Von Mises stress σ_eq</source>
<translation>Contrainte de von Mises σ_eq</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/methods.py" />
<source>The shear is raised to half the patch load of type a on a stiffener, as equilibrium demands.</source>
<translation>L'effort tranchant est porté à la moitié de la charge concentrée de type a sur un raidisseur, comme l'exige l'équilibre.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/methods.py" />
<source>The transverse stiffeners count as flexible, so the panel is also checked as a whole.</source>
<translation>Les raidisseurs transversaux comptent comme flexibles ; le panneau est donc aussi vérifié dans son ensemble.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/methods.py" />
<source>The transverse stiffener at x = {0:n} mm counts as flexible (9.3.3(2)), and helps only against shear.</source>
<translation>Le raidisseur transversal en x = {0} mm compte comme flexible (9.3.3(2)), et n’aide que contre le cisaillement.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/methods.py" />
<source>A stiffener under a load bears on the flange with its whole section, and both flanges are held sideways there.</source>
<translation>Un raidisseur sous une charge porte sur la semelle par toute sa section, et les deux semelles y sont maintenues latéralement.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/methods.py" />
<source>not needed</source>
<translation>non nécessaire</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/methods.py" />
<source>does not apply</source>
<translation>ne s’applique pas</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/methods.py" />
<source>Methods</source>
<translation>Méthodes</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/methods.py" />
<source>Outcome</source>
<translation>Conclusion</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/check.py" />
<source>EN 1993-1-1:2005 and EN 1993-1-5:2006 stand in for the pre-standards that ENV 1993-1-7 names.</source>
<translation>L’EN 1993-1-1:2005 et l’EN 1993-1-5:2006 remplacent les prénormes que cite l’ENV 1993-1-7.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/check.py" />
<source>set by the user</source>
<translation>choix de l’utilisateur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/check.py" />
<source>The simplified model gives no values at probes.</source>
<translation>Le modèle simplifié ne donne pas de valeurs aux sondes.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/check.py" />
<source>Pressure: the plate spans as equivalent beams, and the stiffeners carry it as beams without torsion or shear deformation.</source>
<translation>Pression : la plaque porte comme des poutres équivalentes, et les raidisseurs la portent comme des poutres sans torsion ni déformation de cisaillement.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/check.py" />
<source>Pressure: {0} ({1}) of plate and stiffeners.</source>
<translation>Pression : {0:t} ({1}) de la plaque et des raidisseurs.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/check.py" />
<source>Edges are free to move in the panel's plane, so they anchor no membrane forces.</source>
<translation>Les bords sont libres de se déplacer dans le plan du panneau ; ils n’ancrent donc aucun effort de membrane.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/check.py" />
<source>For bridges, ENV 1993-1-7, 3.2.3.1(6) asks for a linear analysis (LA).</source>
<translation>Pour les ponts, l’ENV 1993-1-7, 3.2.3.1(6) demande une analyse linéaire (LA).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/check.py" />
<source>Load and deflection, {0}</source>
<translation>Charge et flèche, {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/check.py" />
<source>Load and deflection</source>
<translation>Charge et flèche</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/check.py" />
<source>σ_eq plate [MPa]</source>
<translation>σ_eq plaque [MPa]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/check.py" />
<source>σ_eq stiffeners [MPa]</source>
<translation>σ_eq raidisseurs [MPa]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/check.py" />
<source>A stiffener that is only a line has no stresses to check under pressure; give its section.</source>
<translation>Un raidisseur réduit à une ligne n’a pas de contraintes à vérifier sous pression ; donnez sa section.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/check.py" />
<source>Probe {0} at ({1:n}, {2:n}) lies outside the panel.</source>
<translation>La sonde {0} en ({1} ; {2}) est hors du panneau.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/imperfections.py" />
<source>of the first mode</source>
<translation>du premier mode</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/members.py" />
<source>of the {0} fibre</source>
<translation>de la fibre {0:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/members.py" />
<source>Stiffener in shear</source>
<translation>Raidisseur en cisaillement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/members.py" />
<source>Stiffener as a beam-column</source>
<translation>Raidisseur comprimé et fléchi</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/responses.py" />
<source>Load factor</source>
<translation>Facteur de charge</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/responses.py" />
<source>The panel has too many sub-panels to be analysed whole under pressure; check a part of it, or use the simplified model.</source>
<translation>Le panneau a trop de panneaux secondaires pour être analysé en entier sous pression ; vérifiez-en une partie, ou utilisez le modèle simplifié.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/responses.py" />
<source>The stresses under pressure do not settle as the grid is refined.</source>
<translation>Les contraintes sous pression ne convergent pas quand la grille est affinée.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/responses.py" />
<source>the linear deflection, {0:n} mm, exceeds the thickness</source>
<translation>la flèche linéaire, {0} mm, dépasse l’épaisseur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/responses.py" />
<source>the panel buckles at only {0:n} times the load</source>
<translation>le panneau voile dès {0} fois la charge</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/responses.py" />
<source>the perfect panel buckles before it has the whole load</source>
<translation>le panneau parfait voile avant d’avoir reçu toute la charge</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/responses.py" />
<source>{0}, load factor {1:n}</source>
<translation>{0}, facteur de charge {1}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/shell_checks.py" />
<source>the peak of the load</source>
<translation>le maximum de la charge</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/shell_checks.py" />
<source>a load that no longer rises</source>
<translation>une charge qui ne croît plus</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/shell_checks.py" />
<source>a bifurcation</source>
<translation>une bifurcation</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/shell_checks.py" />
<source>a rotation of {0} rad, where the theory ends</source>
<translation>une rotation de {0} rad, limite de la théorie</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/shell_checks.py" />
<source>Plastic limit, plate</source>
<translation>Limite plastique, plaque</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/shell_checks.py" />
<source>Plastic limit, stiffeners</source>
<translation>Limite plastique, raidisseurs</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/shell_checks.py" />
<source>Under {0} the analysis moved to {1}, since {2}.</source>
<translation>Sous {0}, l’analyse est passée à {1}, car {2:t}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/shell_checks.py" />
<source>Under {0} the results still changed by {1:n} % on the finest grid.</source>
<translation>Sous {0}, les résultats variaient encore de {1} % sur la grille la plus fine.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/shell_checks.py" />
<source>at {0}</source>
<translation>en {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/shell_checks.py" />
<source>the whole load</source>
<translation>la charge entière</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/shell_checks.py" />
<source>Stability, by {0}</source>
<translation>Stabilité, par {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/shell_checks.py" />
<source>ended at {0}</source>
<translation>s’est arrêtée sur {0:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/shell_checks.py" />
<source>did not converge</source>
<translation>n’a pas convergé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/shell_checks.py" />
<source>Use GNIA.</source>
<translation>Utilisez GNIA.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/shell_checks.py" />
<source>Under {0} the {1} {2}; it got to {3} times the load, and gives no stresses.{4}</source>
<translation>Sous {0}, l’analyse {1} {2:t} ; elle a atteint {3} fois la charge, et ne donne pas de contraintes.{4:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/shell_checks.py" />
<source>The edge stresses alone buckle the panel, so an LA says nothing about the pressure; use GNIA, or the simplified model.</source>
<translation>Les contraintes aux bords font à elles seules voiler le panneau ; une LA ne dit donc rien de la pression. Utilisez GNIA, ou le modèle simplifié.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/shell_checks.py" />
<source>Plastic limit, second order</source>
<translation>Limite plastique, second ordre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/shell_checks.py" />
<source>{0}; change from the grid before</source>
<translation>{0:t} ; écart avec la grille précédente</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/simplified.py" />
<source>a stiffener that is only a line</source>
<translation>un raidisseur réduit à une ligne</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/simplified.py" />
<source>a plate that can span neither way</source>
<translation>une plaque qui ne peut porter dans aucun sens</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/simplified.py" />
<source>a plate whose sides differ by a factor of {0} or less ({1})</source>
<translation>une plaque dont le rapport des côtés est de {0} ou moins ({1:t})</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/simplified.py" />
<source>Plate as an equivalent beam</source>
<translation>Plaque comme poutre équivalente</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/simplified.py" />
<source>Plate as a beam-column</source>
<translation>Plaque comprimée et fléchie</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/simplified.py" />
<source>compression both ways</source>
<translation>une compression dans les deux sens</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/simplified.py" />
<source>a patch load</source>
<translation>une charge concentrée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/pressure/simplified.py" />
<source>The simplified model does not cover {0}; analyse plate and stiffeners together.</source>
<translation>Le modèle simplifié ne couvre pas {0:t} ; analysez ensemble la plaque et les raidisseurs.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/reactions.py" />
<source>Edge {0}</source>
<translation>Bord {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/reactions.py" />
<source>Opposite the patch load at x = {0:n} mm</source>
<translation>En face de la charge concentrée à x = {0} mm</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/reduced_stress.py" />
<source>Yield</source>
<translation>Plastification</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/reduced_stress.py" />
<source>Stiffener's walls</source>
<translation>Parois du raidisseur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/reduced_stress.py" />
<source>Sub-panel buckling</source>
<translation>Voilement d’un panneau secondaire</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/reduced_stress.py" />
<source>Panel buckling</source>
<translation>Voilement du panneau</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/reduced_stress.py" />
<source>Reduced stress does not cover a patch load at an unstiffened end (type c); use effective widths.</source>
<translation>La méthode des contraintes réduites ne couvre pas une charge concentrée à une extrémité non raidie (type c) ; utilisez les largeurs efficaces.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/reduced_stress.py" />
<source>Stiffened panel</source>
<translation>Panneau raidi</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/reductions.py" />
<source>no compression</source>
<translation>pas de compression</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/reductions.py" />
<source>under σ_z alone</source>
<translation>sous σ_z seule</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/sizing.py" />
<source>{0}, fails 9.2.1 (twisting)</source>
<translation>{0:t}, ne satisfait pas à 9.2.1 (torsion)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/sizing.py" />
<source>no stock {0}</source>
<translation>aucun {0:t} en stock</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/sizing.py" />
<source>Sizing needs at least one stiffener, to know where it stands.</source>
<translation>Le dimensionnement demande au moins un raidisseur, pour en connaître la position.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/sizing.py" />
<source>Sizing the stiffeners</source>
<translation>Dimensionnement des raidisseurs</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/sizing.py" />
<source>The panel does not buckle, so there is nothing to size.</source>
<translation>Le panneau ne voile pas ; il n’y a donc rien à dimensionner.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/sizing.py" />
<source>Nodal lines</source>
<translation>Lignes nodales</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/sizing.py" />
<source>Required factor</source>
<translation>Coefficient requis</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/sizing.py" />
<source>No stiffness reaches a factor of {0:n}: rigid stiffeners give {1:n}.</source>
<translation>Aucune rigidité n’atteint un coefficient de {0} : des raidisseurs rigides donnent {1}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/sizing.py" />
<source>Move them, add one, or use a thicker plate.</source>
<translation>Déplacez-les, ajoutez-en un, ou prenez une plaque plus épaisse.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/sizing.py" />
<source>Best position</source>
<translation>Meilleure position</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/sizing.py" />
<source>y = {0:n} mm, with the same section</source>
<translation>y = {0} mm, avec la même section</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/sizing.py" />
<source>Aim</source>
<translation>Objectif</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/sizing.py" />
<source>Buckling factor against stiffness</source>
<translation>Coefficient critique en fonction de la rigidité</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/slight_stress.py" />
<source>Slight stress along y beside effective widths (own rule)</source>
<translation>Faible contrainte selon y avec les largeurs efficaces (règle propre)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/slight_stress.py" />
<source>under σ_y alone</source>
<translation>sous σ_y seule</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/slight_stress.py" />
<source>the greatest compression and tension along y</source>
<translation>la plus grande compression et la plus grande traction selon y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/slight_stress.py" />
<source>eta_w is the greatest utilisation by effective widths</source>
<translation>eta_w est le plus grand taux de travail par les largeurs efficaces</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/slight_stress.py" />
<source>With stress along y</source>
<translation>Avec contrainte selon y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/stiffeners/stiffened_bays.py" />
<source>Overall buckling</source>
<translation>Voilement d'ensemble</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/stiffeners/stiffened_bays.py" />
<source>without the stiffeners, as that gives the higher resistance</source>
<translation>sans les raidisseurs, car la résistance est alors plus élevée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/stiffeners/stiffened_bays.py" />
<source>on the effective section</source>
<translation>sur la section efficace</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/stiffeners/stiffened_bays.py" />
<source>f_y at the stiffener's own thickness</source>
<translation>f_y pour l'épaisseur propre du raidisseur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/stiffeners/stiffened_bays.py" />
<source>Stiffener yield</source>
<translation>Plastification du raidisseur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/stiffeners/stiffener_checks.py" />
<source>with 15 ε t of plate each side</source>
<translation>avec 15 ε t de plaque de chaque côté</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/stiffeners/stiffener_checks.py" />
<source>Stiffener against σ_x</source>
<translation>Raidisseur sous σ_x</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/stiffeners/stiffener_checks.py" />
<source>Stiffener against shear</source>
<translation>Raidisseur sous cisaillement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/stiffeners/stiffener_checks.py" />
<source>Stiffener as a strut</source>
<translation>Raidisseur en compression</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/stiffeners/stiffener_checks.py" />
<source>Bearing stiffener</source>
<translation>Raidisseur porteur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/stiffeners/struts.py" />
<source>A patch load of type c acts at an end without a post, so the end post counts as non-rigid.</source>
<translation>Une charge concentrée de type c agit à une extrémité sans montant ; le montant d’about compte donc comme non rigide.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/stiffeners/struts.py" />
<source>The end stiffener is no rigid end post to 9.3.1(3), so it counts as non-rigid.</source>
<translation>Le raidisseur d’about n’est pas un montant rigide selon 9.3.1(3) ; il compte donc comme non rigide.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/stiffeners/struts.py" />
<source>A rigid one has two pairs of flats, over {0:n} mm apart, each with A e of at least {1:n} mm³.</source>
<translation>Un montant rigide a deux paires de plats, distantes de plus de {0} mm, chacune avec A e d’au moins {1} mm³.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/stiffeners/struts.py" />
<source>on the outstands</source>
<translation>sur les parois en console</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/stiffeners/twisting.py" />
<source>folded plates, in half-waves of {0:n} mm</source>
<translation>plaques plissées, en demi-ondes de {0} mm</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/panel/stiffeners/twisting.py" />
<source>in the stiffener</source>
<translation>dans le raidisseur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/edge_loads.py" />
<source>The supports hold the edges so that the stress on them never enters the plate.</source>
<translation>Les appuis tiennent les bords de telle sorte que la contrainte appliquée n’entre pas dans la plaque.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/edge_loads.py" />
<source>Free those edges in the plane.</source>
<translation>Libérez ces bords dans le plan.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/edge_loads.py" />
<source>Under {0}, the supports hold the edges so that much of the stress on them never enters the plate.</source>
<translation>Sous {0}, les appuis tiennent les bords de telle sorte qu’une grande part de la contrainte appliquée n’entre pas dans la plaque.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_analysis.py" />
<source>Probe {0} at {1} lies outside the plate.</source>
<translation>La sonde {0} en {1} est hors de la plaque.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_analysis.py" />
<source>{0} plate, curved triangles of order {1}</source>
<translation>plaque de {0}, triangles courbes d’ordre {1}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_analysis.py" />
<source>greatest change near a peak, against elements one order lower</source>
<translation>plus grand écart près d’un pic, par rapport aux éléments d’ordre inférieur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_analysis.py" />
<source>No support is held in the plane, so all are taken to share the loads in it evenly.</source>
<translation>Aucun appui n'est bloqué dans le plan ; on admet donc que tous se partagent uniformément les charges dans ce plan.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_analysis.py" />
<source>No support is held in the plane, so the plate is taken to stand on support {0}, along the edge that the loads in its plane push against.</source>
<translation>Aucun appui n'est bloqué dans le plan ; on admet donc que la plaque repose sur l'appui {0}, le long du bord contre lequel poussent les charges dans son plan.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_analysis.py" />
<source>No support is held in the plane, so support {0} is taken to bear the loads in the plane, where it runs in their direction.</source>
<translation>Aucun appui n'est bloqué dans le plan ; on admet donc que l'appui {0} reprend les charges dans le plan, là où il suit leur direction.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_analysis.py" />
<source>At small holes, rounded corners and small loaded areas, forces are means over up to {0:n} mm; at the end of a wall, shear is a mean over twice that.</source>
<translation>Aux petits trous, aux angles arrondis et aux petites surfaces chargées, les efforts sont des moyennes sur au plus {0:n} mm ; à l'extrémité d'un mur, l'effort tranchant est une moyenne sur le double.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_analysis.py" />
<source>The map has a ring there.</source>
<translation>La carte y porte un cercle.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_analysis.py" />
<source>A load wholly within {0:n} mm of a support goes into it with little or no shear (EN 1995-1-1, 6.1.7(3)).</source>
<translation>Une charge située entièrement à moins de {0:n} mm d'un appui s'y transmet avec peu ou pas d'effort tranchant (EN 1995-1-1, 6.1.7(3)).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_analysis.py" />
<source>The plate must rest on that support, not hang from it.</source>
<translation>La plaque doit reposer sur cet appui, et non y être suspendue.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_analysis.py" />
<source>Within the averaging regions, forces are means across the region.</source>
<translation>Dans les régions de lissage, les efforts sont des moyennes sur la largeur de la région.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_analysis.py" />
<source>The plate is taken to be able to share them out over that width.</source>
<translation>La plaque est supposée capable de les répartir sur cette largeur.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_analysis.py" />
<source>The governing place lies in averaging region {0}, so it is a mean.</source>
<translation>Le point déterminant se trouve dans la région de lissage {0} : il s'agit donc d'une moyenne.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_analysis.py" />
<source>The governing place lies near {0}, where a narrow peak of stress is judged by its mean over {1:n} mm.</source>
<translation>Le point déterminant se trouve près de {0}, où un pic de contrainte étroit est jugé sur sa moyenne sur {1:n} mm.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_analysis.py" />
<source>The governing place lies at {0}, where elastic stress has no limit; it is a mean over {1:n} mm.</source>
<translation>Le point déterminant est en {0}, où la contrainte élastique n’est pas bornée ; c’est une moyenne sur {1} mm.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_analysis.py" />
<source>Runs of short straight edges are analysed as the curves they stand for.</source>
<translation>Les suites de courts bords droits sont analysées comme les courbes qu’elles représentent.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_analysis.py" />
<source>Support {0} runs beyond the plate; that part is ignored.</source>
<translation>L’appui {0} dépasse de la plaque ; cette partie est ignorée.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_analysis.py" />
<source>Load {0} runs beyond the plate; that part is not applied.</source>
<translation>La charge {0} dépasse de la plaque ; cette partie n’est pas appliquée.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_analysis.py" />
<source>Load {0} overhangs the plate; its whole force acts on the rest.</source>
<translation>La charge {0} déborde de la plaque ; toute sa force agit sur le reste.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_analysis.py" />
<source>The plate is inclined: its weight within its plane is not checked.</source>
<translation>La plaque est inclinée : la part de son poids dans son plan n’est pas vérifiée.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_analysis.py" />
<source>Load {0} acts at a point in the plane, where stress is a mean over about the thickness.</source>
<translation>La charge {0} agit en un point dans le plan, où la contrainte est une moyenne sur environ l'épaisseur.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_analysis.py" />
<source>If it governs, give it as a line load over its real length.</source>
<translation>Si elle est déterminante, donnez-la comme charge linéique sur sa longueur réelle.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_analysis.py" />
<source>The utilisation is within the estimated error ({0:n}) of 1.</source>
<translation>L’écart entre le taux de travail et 1 est inférieur à l’erreur estimée ({0}).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_loads.py" />
<source>Load {0} is zero everywhere on the plate, so it has no effect.</source>
<translation>La charge {0} est nulle sur toute la plaque ; elle est donc sans effet.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_loads.py" />
<source>Load {0} is in no combination, so it has no effect.</source>
<translation>La charge {0} ne figure dans aucune combinaison ; elle est donc sans effet.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_loads.py" />
<source>Load {0} goes straight into a support.</source>
<translation>La charge {0} passe directement dans un appui.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_loads.py" />
<source>It counts in the reaction, but does not stress the plate; check its place and direction.</source>
<translation>Elle compte dans la réaction, mais ne sollicite pas la plaque ; vérifiez sa position et sa direction.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_loads.py" />
<source>No load stresses the plate, so its strength is unchecked.</source>
<translation>Aucune charge ne sollicite la plaque ; sa résistance n'est donc pas vérifiée.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_loads.py" />
<source>Add a load that is not zero, does not stand on a support, and is in a persistent or accidental combination.</source>
<translation>Ajoutez une charge non nulle, qui ne soit pas posée sur un appui et qui figure dans une combinaison durable ou accidentelle.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_maps.py" />
<source>Bending moment m_x</source>
<translation>Moment fléchissant m_x</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_maps.py" />
<source>Bending moment m_y</source>
<translation>Moment fléchissant m_y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_maps.py" />
<source>Twisting moment m_xy</source>
<translation>Moment de torsion m_xy</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_maps.py" />
<source>Shear force v_x</source>
<translation>Effort tranchant v_x</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_maps.py" />
<source>Shear force v_y</source>
<translation>Effort tranchant v_y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_maps.py" />
<source>Membrane force {0}</source>
<translation>Effort de membrane {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_maps.py" />
<source>First vibration mode</source>
<translation>Premier mode de vibration</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_maps.py" />
<source>First buckling mode</source>
<translation>Premier mode d’instabilité</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/plates/plate_reactions.py" />
<source>Support {0}</source>
<translation>Appui {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/profile_maps.py" />
<source>Effective section, {0}</source>
<translation>Section efficace, {0:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/check.py" />
<source>top compressed</source>
<translation>haut comprimé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/check.py" />
<source>bottom compressed</source>
<translation>bas comprimé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/check.py" />
<source>+y side compressed</source>
<translation>côté +y comprimé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/check.py" />
<source>−y side compressed</source>
<translation>côté −y comprimé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/check.py" />
<source>compressed towards {0:n}°</source>
<translation>comprimé vers {0}°</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/check.py" />
<source>Under "{0}" the compressed flange is not held, and the member fails as a free one.</source>
<translation>Sous « {0} », la semelle comprimée n'est pas maintenue, et la barre supposée libre ne résiste pas.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/check.py" />
<source>Brace that flange, or check it by EN 1993-1-3, 10.1.</source>
<translation>Maintenez cette semelle, ou vérifiez-la selon l'EN 1993-1-3, 10.1.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/check.py" />
<source>Under "{0}" the compressed flange is not held, and may buckle long before the section yields.</source>
<translation>Sous « {0} », la semelle comprimée n'est pas maintenue, et peut flamber bien avant la plastification de la section.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/check.py" />
<source>Enter the member's length, or say which flange is held.</source>
<translation>Saisissez la longueur de la barre, ou indiquez quelle semelle est maintenue.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/check.py" />
<source>The forces "{0}" are all zero, so they have no effect.</source>
<translation>Les efforts « {0} » sont tous nuls, donc sans effet.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/check.py" />
<source>Bending is about the principal axes.</source>
<translation>La flexion s’entend autour des axes principaux.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/check.py" />
<source>The member is held against bending sideways and against twisting.</source>
<translation>La barre est maintenue contre la flexion latérale et la torsion.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/check.py" />
<source>Cleats hold the web at the supports, and are designed for the reactions.</source>
<translation>Des échantignoles maintiennent l'âme aux appuis et sont dimensionnées pour les réactions.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/check.py" />
<source>F is a reaction that passes through a cleat.</source>
<translation>F est une réaction transmise par une échantignole.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/check.py" />
<source>Loads pass through the shear centre.</source>
<translation>Les charges passent par le centre de cisaillement.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/check.py" />
<source>The section has no holes, and its flanges have no shear lag.</source>
<translation>La section n’a pas de trous, et ses semelles n’ont pas de traînage de cisaillement.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/check.py" />
<source>Effective sections</source>
<translation>Sections efficaces</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/check.py" />
<source>No forces are given, so there are only resistances.</source>
<translation>Aucun effort n’est donné ; il n’y a donc que des résistances.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/check.py" />
<source>Gross section</source>
<translation>Section brute</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/check.py" />
<source>Resistances</source>
<translation>Résistances</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/crippling.py" />
<source>Web crippling needs h_w/t ≤ {0:n}, r/t ≤ {1} and φ ≥ 45° ({2}).</source>
<translation>L’écrasement de l’âme demande h_w/t ≤ {0}, r/t ≤ {1} et φ ≥ 45° ({2:t}).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/crippling.py" />
<source>Web crippling needs 40 mm from the bearing to the end ({0}).</source>
<translation>L’écrasement de l’âme demande 40 mm entre l’appui et l’extrémité ({0:t}).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/crippling.py" />
<source>Web crippling has a rule only for webs between two flanges.</source>
<translation>L'écrasement de l'âme n'a de règle que pour les âmes entre deux semelles.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/curling.py" />
<source>wall {0}</source>
<translation>paroi {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/effective_section/anatomy.py" />
<source>The profile is one flat strip; a section needs at least one bend.</source>
<translation>Le profil est une seule bande plane ; une section demande au moins un pli.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/effective_section/anatomy.py" />
<source>Wall {0} cannot be a {1}: it is not at a flange's free edge.</source>
<translation>La paroi {0} ne peut pas avoir le rôle « {1:t} » : elle n’est pas au bord libre d’une semelle.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/effective_section/anatomy.py" />
<source>An edge fold needs a flange, and a further wall that holds it.</source>
<translation>Un pli de bord demande une semelle, et une autre paroi qui la tient.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/effective_section/anatomy.py" />
<source>Wall {0}: {1} = {2:n} exceeds {3:n} (EN 1993-1-3, 5.2).</source>
<translation>Paroi {0} : {1} = {2} dépasse {3} (EN 1993-1-3, 5.2).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/effective_section/anatomy.py" />
<source>Wall {0} has over two stiffeners (EN 1993-1-3, 5.5.3.3).</source>
<translation>La paroi {0} a plus de deux raidisseurs (EN 1993-1-3, 5.5.3.3).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/effective_section/anatomy.py" />
<source>Walls {0} and {1} meet at only {2:n}°; below 45° they do not hold each other (EN 1993-1-3, 5.2).</source>
<translation>Les parois {0} et {1} ne font qu’un angle de {2}° ; au-dessous de 45°, elles ne se maintiennent pas l’une l’autre (EN 1993-1-3, 5.2).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/effective_section/anatomy.py" />
<source>Wall {0} is too short or too flat to stiffen its flange, and does not count in compression (EN 1993-1-3, 5.2).</source>
<translation>La paroi {0} est trop courte ou trop peu inclinée pour raidir sa semelle, et ne compte pas en compression (EN 1993-1-3, 5.2).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/effective_section/anatomy.py" />
<source>The stiffener at wall {0} is small, or smaller than its neighbour, so only {1:n} % of its effect counts.</source>
<translation>Le raidisseur de la paroi {0} est petit, ou plus petit que son voisin : seuls {1:n} % de son effet sont pris en compte.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/effective_section/anatomy.py" />
<source>The stiffener in wall {0} is ignored beside a free edge.</source>
<translation>Le raidisseur de la paroi {0} est ignoré à côté d’un bord libre.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/effective_section/effective.py" />
<source>by finite strips</source>
<translation>par bandes finies</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/effective_section/effective.py" />
<source>stiffener at wall {0}</source>
<translation>raidisseur de la paroi {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/effective_section/effective.py" />
<source>the weight of the section below in the mean effective thicknesses</source>
<translation>le poids de la section ci-dessous dans les épaisseurs efficaces moyennes</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/effective_section/effective.py" />
<source>The effective section does not converge; check the roles of the walls.</source>
<translation>La section efficace ne converge pas ; contrôlez le rôle des parois.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/effective_section/strip_analysis.py" />
<source>bending about y</source>
<translation>flexion autour de y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/effective_section/strip_analysis.py" />
<source>{0} mode, {1}</source>
<translation>mode {0:t}, {1:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/effective_section/strip_analysis.py" />
<source>Half-wavelength [mm]</source>
<translation>Demi-longueur d’onde [mm]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/effective_section/strip_analysis.py" />
<source>Signature curve, {0}</source>
<translation>Courbe de signature, {0:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/effective_section/strip_analysis.py" />
<source>In {0} the signature curve has no distinct distortional minimum.</source>
<translation>En {0:t}, la courbe de signature n’a pas de minimum distorsionnel net.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/effective_section/strip_analysis.py" />
<source>In {0}, finite strips give a distortional stress of {1:n} MPa, and the spring model {2}.</source>
<translation>En {0:t}, les bandes finies donnent une contrainte de distorsion de {1} MPa, et le modèle à ressort {2:t}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/failure_modes.py" />
<source>cross-section</source>
<translation>section transversale</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/failure_modes.py" />
<source>Enter the axial force or moment.</source>
<translation>Saisissez l’effort normal ou le moment.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/failure_modes.py" />
<source>distortional buckling by finite strips</source>
<translation>flambement par distorsion selon les bandes finies</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/failure_modes.py" />
<source>Enter the shear force that goes with each moment.</source>
<translation>Saisissez l’effort tranchant qui accompagne chaque moment.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/failure_modes.py" />
<source>web crippling</source>
<translation>écrasement de l’âme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/failure_modes.py" />
<source>Unless cleats hold the web, enter the reaction or point load F and its bearing.</source>
<translation>Sauf si des échantignoles tiennent l’âme, saisissez la réaction ou la charge ponctuelle F et sa longueur d’appui.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/failure_modes.py" />
<source>Enter the member's length; without it only the cross-section is checked.</source>
<translation>Saisissez la longueur de la barre ; sans elle, seule la section transversale est vérifiée.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/failure_modes.py" />
<source>torsion</source>
<translation>torsion</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/failure_modes.py" />
<source>If the loads miss the shear centre, hold the member against twisting, or check its torsion separately.</source>
<translation>Si les charges ne passent pas par le centre de cisaillement, maintenez la barre en torsion, ou vérifiez sa torsion séparément.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/failure_modes.py" />
<source>Check the member's deflection separately.</source>
<translation>Vérifiez séparément la flèche de la barre.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/failure_modes.py" />
<source>Design the fasteners, and check the net section at holes and at notched ends.</source>
<translation>Dimensionnez les fixations, et vérifiez la section nette aux trous et aux extrémités grugées.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/failure_modes.py" />
<source>Finite strips give a far lower distortional stress than the spring model of the standard.</source>
<translation>Les bandes finies donnent une contrainte de distorsion bien plus faible que le modèle à ressorts de la norme.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/failure_modes.py" />
<source>Take the critical stresses from finite strips to check it.</source>
<translation>Pour la vérifier, prenez les contraintes critiques des bandes finies.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/reactions.py" />
<source>Bearing of F</source>
<translation>Appui de F</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/resistances.py" />
<source>, at first yield</source>
<translation>, à la première plastification</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/resistances.py" />
<source>+y side</source>
<translation>côté +y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/resistances.py" />
<source>−y side</source>
<translation>côté −y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/resistances.py" />
<source>{0} compressed</source>
<translation>{0:t} comprimé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/resistances.py" />
<source>restrained</source>
<translation>maintenu</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/stability.py" />
<source>flexural, with the braces</source>
<translation>par flexion, avec les maintiens</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/stability.py" />
<source>flexural or torsional-flexural</source>
<translation>par flexion ou par flexion-torsion</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/stability.py" />
<source>never with curve a</source>
<translation>jamais avec la courbe a</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/stability.py" />
<source>forks at the ends</source>
<translation>appuis à fourche aux extrémités</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/verification.py" />
<source>with N e_N, if that is worse</source>
<translation>avec N e_N, si c’est plus défavorable</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/verification.py" />
<source>tension</source>
<translation>traction</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/verification.py" />
<source>compression</source>
<translation>compression</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/verification.py" />
<source>Cross-section</source>
<translation>Section transversale</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/verification.py" />
<source>Shear along {0}</source>
<translation>Effort tranchant selon {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/verification.py" />
<source>Shear along y and z</source>
<translation>Effort tranchant selon y et z</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/verification.py" />
<source>Bending with V_{0}</source>
<translation>Flexion avec V_{0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/verification.py" />
<source>Web crippling</source>
<translation>Écrasement de l’âme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/verification.py" />
<source>Folding of the web</source>
<translation>Pliage de l'âme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/verification.py" />
<source>Bending with F</source>
<translation>Flexion avec F</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/verification.py" />
<source>the utilisation of the cross-section</source>
<translation>le taux de travail de la section</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/verification.py" />
<source>Flange curling</source>
<translation>Déformation transversale des semelles</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/verification.py" />
<source>Lateral-torsional buckling</source>
<translation>Déversement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/verification.py" />
<source>Member buckling</source>
<translation>Flambement de la barre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/verification.py" />
<source>Buckling with bending</source>
<translation>Flambement avec flexion</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/verification.py" />
<source>Bending with tension</source>
<translation>Flexion avec traction</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/webs.py" />
<source>Equilibrium of inclined walls in shear (own rule)</source>
<translation>Équilibre des parois inclinées en cisaillement (règle propre)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/webs.py" />
<source>the most that the walls carry in equilibrium</source>
<translation>le maximum que les parois reprennent en équilibre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/section/webs.py" />
<source>the sum of V_b,Rd sin φ</source>
<translation>la somme des V_b,Rd sin φ</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/arrangements.py" />
<source>self-weight; density in kg/m³, g in m/s²</source>
<translation>poids propre ; masse volumique en kg/m³, g en m/s²</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/arrangements.py" />
<source>Load case "{0}" has no category, so it is placed span by span.</source>
<translation>Le cas de charge « {0} » n’a pas de catégorie ; il est donc placé travée par travée.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/arrangements.py" />
<source>Design values lie on all spans; give an imposed load a case and a category to have it placed span by span.</source>
<translation>Les valeurs de calcul s’appliquent sur toutes les travées ; donnez un cas et une catégorie à une charge d’exploitation pour qu’elle soit placée travée par travée.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/arrangements.py" />
<source>, imposed on no span</source>
<translation>, exploitation sur aucune travée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/arrangements.py" />
<source>, imposed on spans {0}</source>
<translation>, exploitation sur les travées {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/arrangements.py" />
<source>, imposed on span {0}</source>
<translation>, exploitation sur la travée {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>The sheet is wide, lies on its troughs and is fastened to rigid supports.</source>
<translation>La tôle est large, repose sur ses plages et est fixée à des appuis rigides.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>No force acts in its plane.</source>
<translation>Aucun effort n’agit dans son plan.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>The sheet reaches at least 40 mm beyond the inner edge of an end support.</source>
<translation>La tôle dépasse d’au moins 40 mm le bord intérieur d’un appui d’extrémité.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>Moments are elastic, without redistribution, and taken at the centre of a support.</source>
<translation>Les moments sont élastiques, sans redistribution, et pris dans l’axe de l’appui.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>Imposed loads are placed span by span; permanent loads, snow and wind lie on all spans.</source>
<translation>Les charges d’exploitation sont placées travée par travée ; les charges permanentes, la neige et le vent s’appliquent sur toutes les travées.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>The supports are flat and stiff, unlike a cold-formed C or Z or a round tube.</source>
<translation>Les appuis sont plats et rigides, contrairement à un C ou un Z formé à froid ou à un tube rond.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>The supports are cold-formed sections with one web, or round tubes.</source>
<translation>Les appuis sont des profilés formés à froid à une seule âme, ou des tubes ronds.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>per pitch</source>
<translation>par pas</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>above the lowest point of the centre line</source>
<translation>au-dessus du point le plus bas de la ligne moyenne</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>Shallow grooves and folds</source>
<translation>Rainures et plis peu profonds</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>for stiffness, with the compressed flange at yield</source>
<translation>pour la rigidité, la semelle comprimée étant à la limite d’élasticité</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>{0}: compressed flange</source>
<translation>{0:t} : semelle comprimée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>{0}: webs</source>
<translation>{0:t} : âmes</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>{0}: effective section</source>
<translation>{0:t} : section efficace</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>{0}: flange curling at yield</source>
<translation>{0:t} : déformation transversale des semelles à la limite d’élasticité</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>Inner support, with equal shears</source>
<translation>Appui intermédiaire, à efforts tranchants égaux</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>spring model, in the flange</source>
<translation>modèle à ressorts, dans la semelle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>finite strips, in the flange</source>
<translation>bandes finies, dans la semelle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>{0}: distortional buckling</source>
<translation>{0:t} : flambement par distorsion</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>A groove or fold is less than 3 t deep.</source>
<translation>Une rainure ou un pli a une profondeur inférieure à 3 t.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>It counts as a stiffener with the weight k_depth, and for the rest as a part of its flat wall.</source>
<translation>Cet élément compte comme raidisseur avec le poids k_depth, et pour le reste comme une partie de sa paroi plane.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>No bearing length is given, so inner supports count as 10 mm long.</source>
<translation>Aucune longueur d’appui n’est donnée ; les appuis intermédiaires comptent donc pour 10 mm.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>r/t_c,eff is over 10; the limit of 6.1.7.3 is applied to r/t, which meets it.</source>
<translation>r/t_c,eff dépasse 10 ; la limite de 6.1.7.3 est appliquée à r/t, qui la respecte.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>A flat wall changes its thickness; the thinner part counts for all of it.</source>
<translation>Une paroi plane change d’épaisseur ; la partie la plus mince compte pour toute la paroi.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>The pitch begins at a bend, which counts as sharp.</source>
<translation>Le pas commence à un pli, qui compte comme un angle vif.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>Finding the effective sections</source>
<translation>Calcul des sections efficaces</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/check.py" />
<source>No load is given, so there are only resistances.</source>
<translation>Aucune charge n’est donnée ; il n’y a donc que des résistances.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/cross_section/bending.py" />
<source>f_yd = f_yb / γ_M0 acts v from the neutral axis</source>
<translation>f_yd = f_yb / γ_M0 agit à la distance v de l’axe neutre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/cross_section/curling.py" />
<source>curling is negligible</source>
<translation>la déformation transversale est négligeable</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/cross_section/flanges.py" />
<source>A compressed flange has stiffeners that are unequal or unevenly placed; EN 1993-1-3, 5.5.3.4.2 covers symmetric flanges.</source>
<translation>Une semelle comprimée a des raidisseurs inégaux ou inégalement espacés ; l’EN 1993-1-3, 5.5.3.4.2 couvre les semelles symétriques.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/cross_section/flanges.py" />
<source>b_lost: what the flats have already lost</source>
<translation>b_lost : ce que les parties planes ont déjà perdu</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/cross_section/layout.py" />
<source>The perforation meets no {0}; check "between".</source>
<translation>La perforation ne rencontre aucune {0:t} ; contrôlez « between ».</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/cross_section/layout.py" />
<source>The pitch is not made of flanges and webs in turn.</source>
<translation>Le pas n’est pas fait de semelles et d’âmes alternées.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/cross_section/layout.py" />
<source>EN 1993-1-3, 5.5.3.4 covers trapezoidal sheeting, but no corrugated, kinked or V-shaped sheet.</source>
<translation>L’EN 1993-1-3, 5.5.3.4 couvre les tôles trapézoïdales, mais pas les tôles ondulées, brisées ou en V.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/cross_section/layout.py" />
<source>The flanges slope or lie at more than two levels, which EN 1993-1-3, 5.5.3.4 does not cover.</source>
<translation>Les semelles sont inclinées ou situées à plus de deux niveaux, ce que l’EN 1993-1-3, 5.5.3.4 ne couvre pas.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/cross_section/stiffness.py" />
<source>at the stress of the greatest span moment, {0:n} N·mm/mm</source>
<translation>sous la contrainte du plus grand moment en travée, {0:n} N·mm/mm</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/cross_section/supports.py" />
<source>Shear of a perforated web (own rule)</source>
<translation>Cisaillement d’une âme perforée (règle propre)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/cross_section/supports.py" />
<source>with and without the shallow folds</source>
<translation>avec et sans les plis peu profonds</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/cross_section/supports.py" />
<source>A web has more than two stiffeners (EN 1993-1-3, 5.5.3.4.3).</source>
<translation>Une âme a plus de deux raidisseurs (EN 1993-1-3, 5.5.3.4.3).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/cross_section/supports.py" />
<source>without folds</source>
<translation>sans plis</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/cross_section/supports.py" />
<source>n webs in a pitch</source>
<translation>n âmes par pas</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/cross_section/webs.py" />
<source>flat {0} from the compressed flange</source>
<translation>partie plane {0} depuis la semelle comprimée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/cross_section/webs.py" />
<source>stress at the stiffener over σ_com</source>
<translation>contrainte au raidisseur divisée par σ_com</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/failure_modes.py" />
<source>bending</source>
<translation>flexion</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/failure_modes.py" />
<source>net section</source>
<translation>section nette</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/failure_modes.py" />
<source>A perforated flange counts with t_b,eff in tension too.</source>
<translation>Une semelle perforée compte avec t_b,eff en traction aussi.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/failure_modes.py" />
<source>Check the smaller section between its holes separately.</source>
<translation>Vérifiez séparément la section plus faible entre ses trous.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/failure_modes.py" />
<source>point loads</source>
<translation>charges ponctuelles</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/failure_modes.py" />
<source>If people step on the sheet or things hang from it, check those loads separately.</source>
<translation>Si l’on marche sur la tôle ou si des objets y sont suspendus, vérifiez ces charges séparément.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/failure_modes.py" />
<source>Design the fasteners at supports and side laps.</source>
<translation>Dimensionnez les fixations sur les appuis et aux recouvrements longitudinaux.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/failure_modes.py" />
<source>The sheet pulls on a support with up to {0:n} kN/m; check its fasteners.</source>
<translation>La tôle tire sur un appui avec jusqu’à {0} kN/m ; vérifiez ses fixations.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/failure_modes.py" />
<source>Finite strips give a distortional stress of {0:n} MPa, and the standard's spring model {1:n} MPa.</source>
<translation>Les bandes finies donnent une contrainte de distorsion de {0:n} MPa, et le modèle à ressorts de la norme {1:n} MPa.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/failure_modes.py" />
<source>Confirm the moment resistance by tests.</source>
<translation>Confirmez le moment résistant par des essais.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/load_span.py" />
<source>{0} spans: {1}</source>
<translation>{0} travées : {1:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/load_span.py" />
<source>{0} span: {1}</source>
<translation>{0} travée : {1:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/load_span.py" />
<source>q at L/{0:n}</source>
<translation>q à L/{0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/load_span.py" />
<source>Load-span table: {0} on all spans, as a total with self-weight [kN/m²]</source>
<translation>Tableau de charges : {0:t} sur toutes les travées, poids propre compris [kN/m²]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/load_span.py" />
<source>Span [mm]</source>
<translation>Portée [mm]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/load_span.py" />
<source>downward load</source>
<translation>charge descendante</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/spans.py" />
<source>A clear span of {0:n} mm is under three times the depth, too short for a beam.</source>
<translation>Une portée libre de {0} mm est inférieure à trois fois la hauteur, ce qui est trop court pour une poutre.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/spans.py" />
<source>Checking strength</source>
<translation>Vérification de la résistance</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/spans.py" />
<source>Moment ({0})</source>
<translation>Moment ({0})</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/spans.py" />
<source>Shear ({0})</source>
<translation>Effort tranchant ({0})</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/spans.py" />
<source>Checking deflection</source>
<translation>Vérification de la flèche</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/spans.py" />
<source>Deflection ({0})</source>
<translation>Flèche ({0})</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/strength.py" />
<source>{0} moment</source>
<translation>{0:t}, flexion</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/strength.py" />
<source>Moment with flange curling</source>
<translation>Moment avec déformation transversale des semelles</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/strength.py" />
<source>Moment with shear</source>
<translation>Moment et effort tranchant</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/strength.py" />
<source>{0} support</source>
<translation>Appui {0:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/sheeting/strength.py" />
<source>Moment with reaction</source>
<translation>Moment et réaction d’appui</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/analyses.py" />
<source>Load factor {0:n}</source>
<translation>Facteur de charge {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/analyses.py" />
<source>Under {0} the plate wrinkles or snaps on its way; the results are those of the stable shape in which it comes to rest.</source>
<translation>Sous {0}, la plaque plisse ou claque en chemin ; les résultats sont ceux de la forme stable où elle s’arrête.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/analyses.py" />
<source>the linear deflection under {0}, {1:n} mm, reaches the thickness</source>
<translation>la flèche linéaire sous {0}, {1} mm, atteint l’épaisseur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/analyses.py" />
<source>the linear deflection under {0}, {1:n} mm, reaches the thickness (ENV 1993-1-7, 3.2.3.1(4))</source>
<translation>la flèche linéaire sous {0}, {1} mm, atteint l’épaisseur (ENV 1993-1-7, 3.2.3.1(4))</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/analyses.py" />
<source>under {0} the buckling factor is {1:n}, so that compression amplifies the bending</source>
<translation>sous {0}, le coefficient critique vaut {1}, de sorte que la compression amplifie la flexion</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/analyses.py" />
<source>, and the perfect plate buckles before it carries its loads</source>
<translation>, et la plaque parfaite voile avant de porter ses charges</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/analyses.py" />
<source>Large deflections are called for, as {0}.</source>
<translation>Une analyse en grands déplacements s’impose, car {0:t}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/analyses.py" />
<source>The analysis moved from LA to {0}: {1}.</source>
<translation>L’analyse est passée de LA à {0} : {1:t}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/buckling.py" />
<source>EN 1993-1-5, 10 and 4.5.3</source>
<translation>EN 1993-1-5, 10 et 4.5.3</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/buckling.py" />
<source>from the greatest membrane stress</source>
<translation>d’après la contrainte de membrane maximale</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/buckling.py" />
<source>the rules for panels do not cover this plate, so the column curve is used; GMNIA may give a higher resistance</source>
<translation>les règles des panneaux ne couvrent pas cette plaque, la courbe de flambement des poteaux est donc utilisée ; GMNIA peut donner une résistance plus élevée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/imperfections.py" />
<source>Expression 3.4 holds for rectangles with a/b up to √2 and a slenderness between 0.673 and 1.22; here a/b is {0:n} and the slenderness {1:n}.</source>
<translation>L’expression 3.4 vaut pour des rectangles avec a/b jusqu’à √2 et un élancement entre 0,673 et 1,22 ; ici a/b vaut {0} et l’élancement {1}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/imperfections.py" />
<source>Choose another imperfection.</source>
<translation>Choisissez une autre imperfection.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/imperfections.py" />
<source>with a free edge, the slope of the imperfection is at least 1/50</source>
<translation>avec un bord libre, la pente de l’imperfection vaut au moins 1/50</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/model.py" />
<source>Meshing</source>
<translation>Maillage</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/model.py" />
<source>Buckling modes</source>
<translation>Modes de voilement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/model.py" />
<source>The buckling factor does not converge as the mesh is refined.</source>
<translation>Le coefficient critique ne converge pas quand le maillage est affiné.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/paths.py" />
<source>a plastic mechanism</source>
<translation>un mécanisme plastique</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/paths.py" />
<source>the greatest tolerable deflection</source>
<translation>la plus grande flèche tolérable</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/paths.py" />
<source>a plastic strain of {0:n}</source>
<translation>une déformation plastique de {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/paths.py" />
<source>Greatest deflection [mm]</source>
<translation>Flèche maximale [mm]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/paths.py" />
<source>Greatest displacement in the plane [mm]</source>
<translation>Déplacement maximal dans le plan [mm]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/paths.py" />
<source>{0:n} times {1}</source>
<translation>{0} fois {1}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/paths.py" />
<source>The analysis does not converge beyond {0}, and so gives no resistance.</source>
<translation>L’analyse ne converge pas au-delà de {0:t}, et ne donne donc pas de résistance.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/paths.py" />
<source>before {0} are reached</source>
<translation>avant d’atteindre {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/paths.py" />
<source>The path meets a bifurcation at {0}: the plate buckles into another shape.</source>
<translation>Le chemin rencontre une bifurcation à {0:t} : la plaque voile vers une autre forme.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/paths.py" />
<source>Only an analysis with imperfections (GNIA or GMNIA) can go further.</source>
<translation>Seule une analyse avec imperfections (GNIA ou GMNIA) peut aller plus loin.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/paths.py" />
<source>The path ends at {0}, with {1}.</source>
<translation>Le chemin s’arrête à {0:t}, avec {1:t}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/paths.py" />
<source>The plate turns by more than {0} rad {1}, which is beyond the theory of moderate rotations.</source>
<translation>La plaque tourne de plus de {0} rad {1:t}, ce qui sort de la théorie des rotations modérées.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/analysis/paths.py" />
<source>Use a thicker plate or add supports.</source>
<translation>Prenez une plaque plus épaisse ou ajoutez des appuis.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/check.py" />
<source>Situation</source>
<translation>Situation</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/check.py" />
<source>The reactions are those of a linear analysis, as {0} ends short of the loads.</source>
<translation>Les réactions sont celles d'une analyse linéaire, car {0} s'arrête avant d'atteindre les charges.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/check.py" />
<source>A frequency limit needs the density of the material.</source>
<translation>Une limite de fréquence demande la masse volumique du matériau.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/check.py" />
<source>of the unstressed plate, with its own mass only</source>
<translation>de la plaque sans contraintes, avec sa seule masse propre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/check.py" />
<source>Natural frequency</source>
<translation>Fréquence propre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/cycles.py" />
<source>The cycles name "{0}", but the combinations are {1}.</source>
<translation>Les cycles citent « {0} », mais les combinaisons sont {1}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/cycles.py" />
<source>to</source>
<translation>à</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/cycles.py" />
<source>bottom face</source>
<translation>face inférieure</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/cycles.py" />
<source>top face</source>
<translation>face supérieure</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/cycles.py" />
<source>Cyclic plasticity</source>
<translation>Plastification cyclique</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/cycles.py" />
<source>in the second cycle</source>
<translation>au deuxième cycle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/cycles.py" />
<source>in the whole fourth cycle</source>
<translation>sur tout le quatrième cycle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/cycles.py" />
<source>Cycling</source>
<translation>Calcul des cycles</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/cycles.py" />
<source>The plate does not carry the cycle from {0}.</source>
<translation>La plaque ne supporte pas le cycle depuis {0}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/cycles.py" />
<source>Beyond {0} cycles fatigue has to be checked ({1}); give the detail category.</source>
<translation>Au-delà de {0} cycles, la fatigue doit être vérifiée ({1}) ; donnez la catégorie de détail.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/cycles.py" />
<source>greatest principal range, {0}</source>
<translation>plus grande étendue de contrainte principale, {0:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/cycles.py" />
<source>greatest range of pure shear, {0}</source>
<translation>plus grande étendue de cisaillement pur, {0:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/cycles.py" />
<source>Fatigue</source>
<translation>Fatigue</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/cycles.py" />
<source>The detail category holds over the whole plate, and includes any size effect.</source>
<translation>La catégorie de détail vaut pour toute la plaque, et inclut tout effet d’échelle.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/cycles.py" />
<source>Beyond {0} cycles fatigue is likely, so that EN 1993-1-7, 5.2.1(3) allows no plastic analysis.</source>
<translation>Au-delà de {0} cycles, la fatigue est probable, de sorte que l’EN 1993-1-7, 5.2.1(3) n’autorise pas d’analyse plastique.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/cycles.py" />
<source>Choose an elastic one.</source>
<translation>Choisissez une analyse élastique.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/cycles.py" />
<source>The cycles cannot be checked, as the elastic path ends short.</source>
<translation>Les cycles ne peuvent pas être vérifiés, car le chemin élastique s’arrête avant la fin.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/cycles.py" />
<source>Up to {0} cycles, fatigue needs no check (ENV 1993-1-7, 5.5.1(2)).</source>
<translation>Jusqu’à {0} cycles, la fatigue n’a pas à être vérifiée (ENV 1993-1-7, 5.5.1(2)).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/failure_modes.py" />
<source>Enter the least natural frequency.</source>
<translation>Saisissez la fréquence propre minimale.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/failure_modes.py" />
<source>If the loads repeat, enter the number of cycles and the detail category.</source>
<translation>Si les charges se répètent, saisissez le nombre de cycles et la catégorie de détail.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/failure_modes.py" />
<source>Design the welds or bolts for the reactions.</source>
<translation>Dimensionnez les soudures ou les boulons pour les réactions.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/failure_modes.py" />
<source>Enter the detail category; EN 1993-1-7 exempts no number of cycles.</source>
<translation>Saisissez la catégorie de détail ; l’EN 1993-1-7 ne dispense aucun nombre de cycles.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/failure_modes.py" />
<source>The plate fails at first loading.</source>
<translation>La plaque cède dès le premier chargement.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/failure_modes.py" />
<source>The analysis did not reach the load, so there is no deflection.</source>
<translation>L’analyse n’a pas atteint la charge, il n’y a donc pas de flèche.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/load_factors.py" />
<source>Calibrating</source>
<translation>Calibrage</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/load_factors.py" />
<source>GMNIA of a hinged square in compression, with λ_p = {0:n}, e_0 = b/{1:n}</source>
<translation>GMNIA d’un carré articulé en compression, avec λ_p = {0}, e_0 = b/{1}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/load_factors.py" />
<source>the loads as given</source>
<translation>les charges données</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/load_factors.py" />
<source>ended by {0}</source>
<translation>arrêt par {0:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/load_factors.py" />
<source>with f_y / γ_M0; {0}</source>
<translation>avec f_y / γ_M0 ; {0:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/maps.py" />
<source>Plastic zones: yielded depth</source>
<translation>Zones plastiques : profondeur plastifiée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/maps.py" />
<source>Plastic strain at the faces</source>
<translation>Déformation plastique sur les faces</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/records.py" />
<source>{0}, step {1}: × {2:n}</source>
<translation>{0}, pas {1} : × {2}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/scope.py" />
<source>under {0}</source>
<translation>sous {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/scope.py" />
<source>Under {0} the buckling factor is {1:n}, so that {2} misses how compression amplifies the bending.</source>
<translation>Sous {0}, le coefficient critique vaut {1}, de sorte que l’analyse {2} ignore l’amplification de la flexion par la compression.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/scope.py" />
<source>Allow large deflections.</source>
<translation>Autorisez les grands déplacements.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/scope.py" />
<source>The plate is thicker than a tenth of its width: use the Mindlin theory.</source>
<translation>La plaque est plus épaisse que le dixième de sa largeur : utilisez la théorie de Mindlin.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/scope.py" />
<source>At a hole narrower than ten times the thickness, the Kirchhoff theory gives too low a peak stress: use the Mindlin theory if that peak matters.</source>
<translation>Au bord d’un trou plus étroit que dix fois l’épaisseur, la théorie de Kirchhoff sous-estime le pic de contrainte : utilisez la théorie de Mindlin si ce pic compte.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/scope.py" />
<source>gamma_M0 is below 1, which raises the resistance: it divides f_y.</source>
<translation>gamma_M0 est inférieur à 1, ce qui augmente la résistance : il divise f_y.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/scope.py" />
<source>No load compresses the plate, so it has no buckling mode and no imperfection.</source>
<translation>Aucune charge ne comprime la plaque ; elle n'a donc ni mode de voilement ni imperfection.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/scope.py" />
<source>The plate does not carry its loads; values and maps are those at the greatest load.</source>
<translation>La plaque ne porte pas ses charges ; les valeurs et les cartes sont celles de la charge maximale.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/scope.py" />
<source>A point force or point support acts over about the thickness in a plastic analysis, and the load factor depends on that.</source>
<translation>Dans une analyse plastique, une force ou un appui ponctuel agit sur environ l’épaisseur, et le facteur de charge en dépend.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/scope.py" />
<source>Give its real bearing area.</source>
<translation>Donnez sa surface d’appui réelle.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/scope.py" />
<source>The plate snaps through before it yields; the path goes on beyond that peak.</source>
<translation>La plaque claque avant de se plastifier ; le chemin se poursuit au-delà de ce pic.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/scope.py" />
<source>The plate yields under its loads, and keeps a permanent set.</source>
<translation>La plaque se plastifie sous ses charges, et garde une déformation permanente.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/scope.py" />
<source>The load still rises where the theory ends, so the load factor is a lower bound.</source>
<translation>La charge croît encore là où la théorie s’arrête ; le facteur de charge est donc une borne inférieure.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/scope.py" />
<source>Set a tolerable deflection if the plate must stop sooner.</source>
<translation>Fixez une flèche tolérable si la plaque doit s’arrêter plus tôt.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/scope.py" />
<source>hardens with a slope of {0:n} MPa</source>
<translation>s’écrouit avec une pente de {0} MPa</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/scope.py" />
<source>does not harden</source>
<translation>ne s’écrouit pas</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/scope.py" />
<source>The user holds it to LA, as ENV 1993-1-7, 3.2.3.1(6) asks for bridges.</source>
<translation>L’utilisateur impose LA, comme le demande l’ENV 1993-1-7, 3.2.3.1(6) pour les ponts.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/scope.py" />
<source>Each combination is solved on its own; all its loads grow together, and keep their direction.</source>
<translation>Chaque combinaison est résolue séparément ; toutes ses charges croissent ensemble, et gardent leur direction.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/scope.py" />
<source>The steel yields by von Mises, and {0}.</source>
<translation>L’acier se plastifie selon von Mises, et {0:t}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/scope.py" />
<source>The imperfection has the shape of the first buckling mode, with the worse sign.</source>
<translation>L’imperfection a la forme du premier mode de voilement, avec le signe le plus défavorable.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/scope.py" />
<source>Buckling follows EN 1993-1-5:2006 in place of its pre-standard.</source>
<translation>Le voilement suit l’EN 1993-1-5:2006 à la place de sa prénorme.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/verification.py" />
<source>Amplification of bending by compression</source>
<translation>Amplification de la flexion par la compression</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/verification.py" />
<source>Plastic limit</source>
<translation>Limite plastique</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/verification.py" />
<source>Shear and membrane stress</source>
<translation>Cisaillement et contrainte de membrane</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/verification.py" />
<source>Transverse shear</source>
<translation>Cisaillement transversal</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/steel_plate/verification.py" />
<source>A probe asks for the load case "{0}", but a nonlinear analysis solves whole combinations only.</source>
<translation>Une sonde demande le cas de charge « {0} », mais une analyse non linéaire ne résout que des combinaisons entières.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/stored_maps.py" />
<source>values {0}</source>
<translation>valeurs {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/checks/stored_maps.py" />
<source>shape {0}</source>
<translation>forme {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1990.py" />
<source>The actions give more than {0} combinations.</source>
<translation>Les actions donnent plus de {0} combinaisons.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1990.py" />
<source>Put those that exclude each other in one group, or list the combinations yourself.</source>
<translation>Placez dans un même groupe celles qui s’excluent, ou listez vous-même les combinaisons.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/cross_sections.py" />
<source>EN 1993-1-3, 6.1.3 (fully effective)</source>
<translation>EN 1993-1-3, 6.1.3 (entièrement efficace)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/cross_sections.py" />
<source>EN 1993-1-3, 6.1.4.1 (fully effective)</source>
<translation>EN 1993-1-3, 6.1.4.1 (entièrement efficace)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/cross_sections.py" />
<source>ratio: the greatest λ_e / λ_e0</source>
<translation>ratio : le plus grand λ_e / λ_e0</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/curling.py" />
<source>Lever arm of a curled flange (own rule)</source>
<translation>Bras de levier d’une semelle déformée transversalement (règle propre)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/curling.py" />
<source>the areas are those of the flange</source>
<translation>les aires sont celles de la semelle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/curling.py" />
<source>u is at most 5 % of the depth</source>
<translation>u vaut au plus 5 % de la hauteur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/curling.py" />
<source>W_curled: with each flange bent into a parabola of height u_d</source>
<translation>W_curled : chaque semelle étant courbée en parabole de hauteur u_d</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/members.py" />
<source>thin-walled beam elements</source>
<translation>éléments de poutre à parois minces</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/members.py" />
<source>EN 1993-1-3, Table 6.3 (shapes)</source>
<translation>EN 1993-1-3, Tableau 6.3 (formes)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/members.py" />
<source>elastic theory</source>
<translation>théorie élastique</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/members.py" />
<source>N_z, N_T: critical forces for sideways bending and for torsion</source>
<translation>N_z, N_T : efforts critiques de flambement latéral et par torsion</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/members.py" />
<source>curve {0}</source>
<translation>courbe {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/members.py" />
<source>Local buckling turns the principal axes by {0:n}°; the rule for lateral-torsional buckling holds only for a small angle (EN 1993-1-3, 6.2.4(2)).</source>
<translation>Le voilement local fait tourner les axes principaux de {0}° ; la règle du déversement ne vaut que pour un petit angle (EN 1993-1-3, 6.2.4(2)).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/perforations.py" />
<source>GRISPE manual, 6.3</source>
<translation>manuel GRISPE, 6.3</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/perforations.py" />
<source>GRISPE manual, 9.3 (formula fitted to its tables)</source>
<translation>manuel GRISPE, 9.3 (formule ajustée sur ses tableaux)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/perforations.py" />
<source>The perforation has d/a = {0:n}, outside 0.2 to 0.9 ({1}).</source>
<translation>La perforation a d/a = {0}, hors de l’intervalle de 0,2 à 0,9 ({1:t}).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/sheet.py" />
<source>EN 1993-1-3, 3.2.4 (tolerance over 5 %)</source>
<translation>EN 1993-1-3, 3.2.4 (tolérance supérieure à 5 %)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/sheet.py" />
<source>f_u is not known</source>
<translation>f_u n’est pas connue</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/sheet.py" />
<source>The thickness of {0:n} mm lies outside 0.45 to 15 mm (EN 1993-1-3, 3.2.4).</source>
<translation>L’épaisseur de {0} mm est hors de l’intervalle de 0,45 à 15 mm (EN 1993-1-3, 3.2.4).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/sheet.py" />
<source>The bend at {0} has a radius of {1:n} mm, over 0.04 t E / f_y = {2:n} mm (EN 1993-1-3, 5.1(6)).</source>
<translation>Le pli en {0} a un rayon de {1} mm, supérieur à 0,04 t E / f_y = {2} mm (EN 1993-1-3, 5.1(6)).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/sheeting.py" />
<source>EN 1993-1-3, 6.1.4.3 and EN 1993-1-5, 3.3</source>
<translation>EN 1993-1-3, 6.1.4.3 et EN 1993-1-5, 3.3</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/sheeting.py" />
<source>Crippling of webs with shallow or several folds (own rule)</source>
<translation>Écrasement des âmes à plis peu profonds ou multiples (règle propre)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/sheeting.py" />
<source>b_0 at most L_e / 50</source>
<translation>b_0 au plus égal à L_e / 50</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/sheeting.py" />
<source>on a cold-formed section with one web, or a round tube</source>
<translation>sur un profilé formé à froid à une seule âme, ou un tube rond</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/sheeting.py" />
<source>lie {0:n} t from the line between its ends, not under 12 t</source>
<translation>sont à {0} t de la droite joignant ses extrémités, et non à moins de 12 t</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/sheeting.py" />
<source>do not lie on both sides of the line between its ends</source>
<translation>ne sont pas de part et d’autre de la droite joignant ses extrémités</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/sheeting.py" />
<source>The folds of a web {0} (web crippling, EN 1993-1-3, 6.1.7.4).</source>
<translation>Les plis d’une âme {0:t} (écrasement de l’âme, EN 1993-1-3, 6.1.7.4).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/sheeting.py" />
<source>e_max at most 2 t</source>
<translation>e_max au plus égal à 2 t</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/sheeting.py" />
<source>no gain is taken</source>
<translation>aucun gain n’est compté</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/sheeting.py" />
<source>e_max under 2.5 t</source>
<translation>e_max inférieur à 2.5 t</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/sheeting.py" />
<source>A flange has b/t = {0:n}, over 500 (EN 1993-1-3, 5.2).</source>
<translation>Une semelle a b/t = {0}, supérieur à 500 (EN 1993-1-3, 5.2).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/sheeting.py" />
<source>A web has h/t = {0:n}, over {1:n} sin φ = {2:n} ({3}).</source>
<translation>Une âme a h/t = {0}, supérieur à {1} sin φ = {2} ({3:t}).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/sheeting.py" />
<source>A web slopes at {0:n}°, less than 45° (EN 1993-1-3, 5.2).</source>
<translation>Une âme est inclinée de {0}°, moins de 45° (EN 1993-1-3, 5.2).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/sheeting.py" />
<source>web crippling, EN 1993-1-3, 6.1.7.3</source>
<translation>écrasement de l’âme, EN 1993-1-3, 6.1.7.3</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/sheeting.py" />
<source>A web's bend has r/t = {0:n}, over 10 ({1}).</source>
<translation>Le pli d’une âme a r/t = {0}, supérieur à 10 ({1:t}).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/sheeting_stiffeners.py" />
<source>EN 1993-1-3, 5.5.3.4.2 (l_b below 2 s_w)</source>
<translation>EN 1993-1-3, 5.5.3.4.2 (l_b inférieur à 2 s_w)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/sheeting_stiffeners.py" />
<source>EN 1993-1-3, 5.5.3.4.2 (two stiffeners)</source>
<translation>EN 1993-1-3, 5.5.3.4.2 (deux raidisseurs)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/sheeting_stiffeners.py" />
<source>EN 1993-1-3, 5.5.3.4.2 (three or more stiffeners)</source>
<translation>EN 1993-1-3, 5.5.3.4.2 (trois raidisseurs ou plus)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/sheeting_stiffeners.py" />
<source>Shallow grooves and folds (own rule)</source>
<translation>Rainures et plis peu profonds (règle propre)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/sheeting_stiffeners.py" />
<source>wide groove</source>
<translation>rainure large</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/sheeting_stiffeners.py" />
<source>l_b at least 2 s_w</source>
<translation>l_b au moins égal à 2 s_w</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/sheeting_stiffeners.py" />
<source>σ_com at the stiffener</source>
<translation>σ_com au raidisseur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/single_webs.py" />
<source>Yield line in a plain channel's web (own rule)</source>
<translation>Ligne plastique dans l'âme d'un U sans bords tombés (règle propre)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/single_webs.py" />
<source>stocky plain channels collapsed in tests below the value of 6.1.7.2</source>
<translation>aux essais, des U trapus sans bords tombés ont cédé sous la valeur de 6.1.7.2</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/stiffeners.py" />
<source>EN 1993-1-3, 5.5.3.2 (double fold)</source>
<translation>EN 1993-1-3, 5.5.3.2 (pli double)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/stiffeners.py" />
<source>Small or unequal stiffeners (own rule)</source>
<translation>Raidisseurs petits ou inégaux (règle propre)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/stiffeners.py" />
<source>b_p,c / b_p at most 0.35</source>
<translation>b_p,c / b_p au plus égal à 0,35</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/stiffeners.py" />
<source>n: for the other stiffeners, which deflect with it</source>
<translation>n : pour les autres raidisseurs, qui se déplacent avec lui</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/stiffeners.py" />
<source>λ_d at most 0.65</source>
<translation>λ_d au plus égal à 0,65</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/webs.py" />
<source>EN 1993-1-3, 6.1.5 (stiffened web or support)</source>
<translation>EN 1993-1-3, 6.1.5 (âme ou appui raidi)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/webs.py" />
<source>EN 1993-1-3, 6.1.7.3 (categories)</source>
<translation>EN 1993-1-3, 6.1.7.3 (catégories)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_3/webs.py" />
<source>V_Ed at most half of V_b,Rd</source>
<translation>V_Ed au plus égal à la moitié de V_b,Rd</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/effective_widths.py" />
<source>EN 1993-1-5, Table 4.1</source>
<translation>EN 1993-1-5, tableau 4.1</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/effective_widths.py" />
<source>EN 1993-1-5, Table 4.2</source>
<translation>EN 1993-1-5, tableau 4.2</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/effective_widths.py" />
<source>EN 1993-1-5, Annex E (outstands)</source>
<translation>EN 1993-1-5, annexe E (parois en console)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/effective_widths.py" />
<source>slenderness at most {0:n}</source>
<translation>élancement au plus égal à {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/effective_widths.py" />
<source>all of b_p, ψ = {0:n}</source>
<translation>toute la largeur b_p, ψ = {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/light_stiffeners.py" />
<source>Overall buckling with light stiffeners (own rule)</source>
<translation>Voilement d'ensemble avec raidisseurs légers (règle propre)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/light_stiffeners.py" />
<source>as a plate</source>
<translation>comportement de type plaque</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/light_stiffeners.py" />
<source>as columns</source>
<translation>comportement de type poteau</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/plates.py" />
<source>EN 1993-1-5, Annex A</source>
<translation>EN 1993-1-5, annexe A</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/plates.py" />
<source>EN 1993-1-5, Annex B.1</source>
<translation>EN 1993-1-5, annexe B.1</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/plates.py" />
<source>EN 1993-1-5, 3.2 and 3.3</source>
<translation>EN 1993-1-5, 3.2 et 3.3</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/plates.py" />
<source>b_0 is less than L_e / 50</source>
<translation>b_0 est inférieur à L_e / 50</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/reduced_stress.py" />
<source>Reduced stress, taken as wholly column-like (own rule)</source>
<translation>Contraintes réduites, traité entièrement en poteau (règle propre)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/reduced_stress.py" />
<source>Column-like buckling under a patch load (own rule)</source>
<translation>Flambement de type poteau sous une charge concentrée (règle propre)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/reduced_stress.py" />
<source>r: the share of the stress that reaches the far edge; k: gain from restrained edges</source>
<translation>r : la part de la contrainte qui atteint le bord opposé ; k : gain dû aux bords encastrés</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/reduced_stress.py" />
<source>x, z, s: each stress over its critical value</source>
<translation>x, z, s : chaque contrainte divisée par sa valeur critique</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/stiffeners.py" />
<source>Bowed stiffener in second order, for the criteria of 9.2.1(4)</source>
<translation>Raidisseur imparfait au second ordre, pour les critères de 9.2.1(4)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/stiffeners.py" />
<source>F_a and F_b are the patch loads on the post, by type</source>
<translation>F_a et F_b sont les charges concentrées sur le montant, par type</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/twisting.py" />
<source>EN 1993-1-5, 9.2.1(8) and (9)</source>
<translation>EN 1993-1-5, 9.2.1(8) et (9)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/twisting.py" />
<source>Twisting by analysis (own rule, as EN 1993-1-5, 9.2.1(8) allows)</source>
<translation>Flambement par torsion, par analyse (règle propre, comme le permet EN 1993-1-5, 9.2.1(8))</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/webs.py" />
<source>EN 1993-1-5, 5.2 and 5.3</source>
<translation>EN 1993-1-5, 5.2 et 5.3</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/webs.py" />
<source>EN 1993-1-5, A.3 (longitudinal stiffeners)</source>
<translation>EN 1993-1-5, A.3 (raidisseurs longitudinaux)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/webs.py" />
<source>Shear beside a free edge</source>
<translation>Cisaillement près d’un bord libre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/webs.py" />
<source>Patch load beside a trace of tension (own rule)</source>
<translation>Charge concentrée avec une traction infime (règle propre)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/webs.py" />
<source>Kövesdi et al. (2014), M-V-F interaction</source>
<translation>Kövesdi et al. (2014), interaction M-V-F</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/webs.py" />
<source>rigid end post</source>
<translation>montant d’extrémité rigide</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/webs.py" />
<source>a free edge anchors no tension field</source>
<translation>un bord libre n’ancre aucun champ de traction</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/webs.py" />
<source>the check holds in full from a tension of sigma_0</source>
<translation>la vérification s'applique entièrement à partir d'une traction de sigma_0</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/webs.py" />
<source>N and M together, with the web's stress limited to its f_y</source>
<translation>N et M ensemble, la contrainte de l’âme étant limitée à son f_y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_5/webs.py" />
<source>reduced for N</source>
<translation>réduit pour N</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7.py" />
<source>EN 1993-1-1, 6.3.3 (applied to a plate)</source>
<translation>EN 1993-1-1, 6.3.3 (appliqué à une plaque)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7.py" />
<source>The deflection under {0}, {1:n} mm, exceeds the thickness of {2:n} mm, so linear theory does not apply (ENV 1993-1-7, 3.2.3.1(4)).</source>
<translation>La flèche sous {0}, {1} mm, dépasse l’épaisseur de {2} mm ; la théorie linéaire ne s’applique donc pas (ENV 1993-1-7, 3.2.3.1(4)).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7.py" />
<source>Use a thicker plate, add supports, or allow large deflections.</source>
<translation>Prenez une plaque plus épaisse, ajoutez des appuis, ou autorisez les grands déplacements.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7.py" />
<source>compression and shear in the plane take {0:n} % of their resistance, where EN 1993-1-7, 5.2.3.1(3) sets the limit at 10 %</source>
<translation>la compression et le cisaillement dans le plan utilisent {0} % de leur résistance, alors que l’EN 1993-1-7, 5.2.3.1(3) fixe la limite à 10 %</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7.py" />
<source>Under {0} linear bending theory does not apply, as {1}.</source>
<translation>Sous {0}, la théorie de flexion linéaire ne s’applique pas, car {1:t}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7.py" />
<source>The deflection under {0}, {1:n} mm, exceeds the thickness.</source>
<translation>La flèche sous {0}, {1} mm, dépasse l’épaisseur.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7.py" />
<source>Linear theory leaves out membrane action, so large deflections may show a greater resistance.</source>
<translation>La théorie linéaire néglige l’effet de membrane ; les grands déplacements peuvent donc montrer une résistance plus élevée.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7.py" />
<source>a long plate has several buckles, so a is taken as 4 b</source>
<translation>une plaque longue a plusieurs cloques, a est donc pris égal à 4 b</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7.py" />
<source>buckling without the pressure</source>
<translation>voilement sans la pression</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7.py" />
<source>how far the plate is column-like</source>
<translation>part du comportement de type poteau</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7.py" />
<source>bending by linear analysis</source>
<translation>flexion par analyse linéaire</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7.py" />
<source>bending with large deflections</source>
<translation>flexion en grands déplacements</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7.py" />
<source>no credit is taken where the analysis falls short of the known value</source>
<translation>aucun gain n’est compté là où l’analyse reste sous la valeur connue</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7_editions.py" />
<source>ENV 1993-1-7, 3.2.3.4(4) and 5.2.3.1</source>
<translation>ENV 1993-1-7, 3.2.3.4(4) et 5.2.3.1</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7_editions.py" />
<source>ENV 1993-1-7, 3.2.3.4 (3.5), with EN 1993-1-5</source>
<translation>ENV 1993-1-7, 3.2.3.4 (3.5), avec EN 1993-1-5</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7_editions.py" />
<source>ENV 1993-1-7, 5.2.3 and 5.4.3, with EN 1993-1-1, 6.3.3</source>
<translation>ENV 1993-1-7, 5.2.3 et 5.4.3, avec EN 1993-1-1, 6.3.3</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7_editions.py" />
<source>ENV 1993-1-7, 5.2.3.2, with EN 1993-1-1, 6.2.6 and 6.2.8</source>
<translation>ENV 1993-1-7, 5.2.3.2, avec EN 1993-1-1, 6.2.6 et 6.2.8</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7_editions.py" />
<source>EN 1993-1-7, 5.2.3.4.2 and 6.2.3.1</source>
<translation>EN 1993-1-7, 5.2.3.4.2 et 6.2.3.1</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7_editions.py" />
<source>EN 1993-1-7, 5.2.3.4.3 (5.5), with EN 1993-1-5</source>
<translation>EN 1993-1-7, 5.2.3.4.3 (5.5), avec EN 1993-1-5</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7_editions.py" />
<source>EN 1993-1-7, 6.2.3 and 6.4.3, with EN 1993-1-1, 6.3.3</source>
<translation>EN 1993-1-7, 6.2.3 et 6.4.3, avec EN 1993-1-1, 6.3.3</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7_editions.py" />
<source>EN 1993-1-7, 6.2.3.2, with EN 1993-1-1, 6.2.6 and 6.2.8</source>
<translation>EN 1993-1-7, 6.2.3.2, avec EN 1993-1-1, 6.2.6 et 6.2.8</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7_stiffened.py" />
<source>EN 1993-1-1, 6.3.2.2 (for a stiffener)</source>
<translation>EN 1993-1-1, 6.3.2.2 (pour un raidisseur)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7_stiffened.py" />
<source>bow of the stiffeners</source>
<translation>imperfection en arc des raidisseurs</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7_stiffened.py" />
<source>buckle of the plate</source>
<translation>cloque de la plaque</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7_stiffened.py" />
<source>ends {0} and {1}</source>
<translation>extrémités : {0:t} et {1:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7_stiffened.py" />
<source>slenderness at most 0.4</source>
<translation>élancement au plus égal à 0,4</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7_stiffened.py" />
<source>A_v: the webs, each times its χ_w</source>
<translation>A_v : les âmes, chacune multipliée par son χ_w</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1993_1_7_stiffened.py" />
<source>n_st: the stiffener's utilisation as a strut and as a support of the panels</source>
<translation>n_st : taux de travail du raidisseur comme barre comprimée et comme appui des panneaux</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1995_1_1.py" />
<source>CLT practice, system factor</source>
<translation>usage pour le CLT, effet système</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1995_1_1.py" />
<source>EN 1995-1-1, 6.3.2 (applied to a plate)</source>
<translation>EN 1995-1-1, 6.3.2 (appliqué à une plaque)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/en1995_1_1.py" />
<source>the greatest ratios under membrane forces and under moments</source>
<translation>les taux maximaux sous efforts de membrane et sous moments</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/floor_vibration.py" />
<source>EN 1995-1-1, 7.3.3(2), national annex</source>
<translation>EN 1995-1-1, 7.3.3(2), annexe nationale</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>RF-LAMINATE, Table 5.3</source>
<translation>RF-LAMINATE, tableau 5.3</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>RF-LAMINATE, Table 5.2</source>
<translation>RF-LAMINATE, tableau 5.2</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>Along the grain</source>
<translation>Dans le sens du fil</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>CLT practice</source>
<translation>usage pour le CLT</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>Across the grain</source>
<translation>Perpendiculairement au fil</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>Rolling shear</source>
<translation>Cisaillement roulant</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>In-plane shear</source>
<translation>Cisaillement dans le plan</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>Both shears</source>
<translation>Cisaillements combinés</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>Rolling shear with σ_90</source>
<translation>Cisaillement roulant avec σ_90</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>Normal stress, x</source>
<translation>Contrainte normale, x</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>Normal stress, y</source>
<translation>Contrainte normale, y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>Principal stress 1</source>
<translation>Contrainte principale 1</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>Principal stress 2</source>
<translation>Contrainte principale 2</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>Shear τ_xz</source>
<translation>Cisaillement τ_xz</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>Shear τ_yz</source>
<translation>Cisaillement τ_yz</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>Shear τ_xy</source>
<translation>Cisaillement τ_xy</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>Net shear in the plane</source>
<translation>Cisaillement net dans le plan</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>CLT practice, net shear</source>
<translation>usage pour le CLT, cisaillement net</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>Torsion of the crossings</source>
<translation>Torsion des croisements</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>CLT practice, torsion of the crossings</source>
<translation>usage pour le CLT, torsion des croisements</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>Rolling shear, gross section</source>
<translation>Cisaillement roulant, section brute</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>ANSI/APA PRG 320, shear capacity</source>
<translation>ANSI/APA PRG 320, résistance au cisaillement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>Wrinkling of a face</source>
<translation>Plissement d'une peau</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>n_xy over the thickness of the layers in this direction</source>
<translation>n_xy sur l'épaisseur des couches de cette direction</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>3 n_xy / (b n), with the board width b and n crosswise glue lines</source>
<translation>3 n_xy / (b n), avec la largeur b des planches et n plans de collage croisés</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>the change of force along the boards, per length and glue line</source>
<translation>la variation de l'effort le long des planches, par longueur et par plan de collage</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>1.5 v / t, without outer layers that run across</source>
<translation>1.5 v / t, sans les couches extérieures transversales</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>the mean compression of the face, scaled to its weakest direction</source>
<translation>la compression moyenne de la peau, ramenée à sa direction la plus faible</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>Hashin (1980)</source>
<translation>Hashin (1980)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>Tsai-Wu criterion</source>
<translation>Critère de Tsai-Wu</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>Tsai and Wu (1971)</source>
<translation>Tsai et Wu (1971)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>Hashin, fibres</source>
<translation>Hashin, fibres</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/laminate_ratios.py" />
<source>Hashin, matrix</source>
<translation>Hashin, matrice</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/nds2015.py" />
<source>NDS 2015, Table 10.3.1</source>
<translation>NDS 2015, tableau 10.3.1</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/nds2015.py" />
<source>Load case "{0}" is accidental, which NDS 2015 has no combination for; list the combinations yourself.</source>
<translation>Le cas de charge « {0} » est accidentel, et le NDS 2015 n’a pas de combinaison pour cela ; listez vous-même les combinaisons.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/sandwich.py" />
<source>Face wrinkling after Hoff and Mautner</source>
<translation>Plissement des peaux selon Hoff et Mautner</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/sandwich.py" />
<source>the face's modulus in bending; the core's through its thickness and in shear</source>
<translation>le module de la peau en flexion ; ceux de l'âme dans son épaisseur et en cisaillement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/codes/sandwich.py" />
<source>on a honeycomb</source>
<translation>sur un nid d'abeille</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/laminate/stiffness.py" />
<source>Layer {0} has no transverse shear stiffness; give G_xz and G_yz.</source>
<translation>La couche {0} n’a pas de rigidité au cisaillement transversal ; donnez G_xz et G_yz.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/laminate/stiffness.py" />
<source>The reductions leave this layup without stiffness.</source>
<translation>Les réductions laissent cette composition sans rigidité.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/laminate/stiffness.py" />
<source>Raise k_33 and k_88; in place of unglued edges, give the layers E_y = 0.</source>
<translation>Augmentez k_33 et k_88 ; au lieu de chants non collés, donnez E_y = 0 aux couches.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/laminate/stiffness.py" />
<source>{0} (at {1:n}°)</source>
<translation>{0} (à {1}°)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/laminate/stiffness.py" />
<source>The layup has no stiffness in one direction: layer {0} has a modulus of zero (E_y is zero without edge glue), and no other layer makes up for it.</source>
<translation>La composition n’a pas de rigidité dans une direction : la couche {0} a un module nul (E_y est nul sans collage des chants), et aucune autre couche ne le compense.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/laminate/stiffness.py" />
<source>Add a cross layer, or give that modulus.</source>
<translation>Ajoutez une couche croisée, ou donnez ce module.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/mesh/mesher.py" />
<source>The plate cannot be meshed with {0} points.</source>
<translation>La plaque ne peut pas être maillée avec {0} points.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/mesh/mesher.py" />
<source>It is finest near {0}: close any narrow gap between edges, supports and loads there, or leave out small details.</source>
<translation>Le maillage est le plus fin près de {0} : supprimez-y tout interstice étroit entre bords, appuis et charges, ou omettez les petits détails.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/nonlinear/collapse.py" />
<source>The plastic analysis does not converge: its result still changes by {0:n} as the mesh is refined.</source>
<translation>L’analyse plastique ne converge pas : son résultat varie encore de {0} quand le maillage est affiné.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/nonlinear/collapse.py" />
<source>Simplify the plate, or use an elastic analysis.</source>
<translation>Simplifiez la plaque, ou utilisez une analyse élastique.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/nonlinear/elastic.py" />
<source>The large deflections do not converge: the plate wrinkles or snaps.</source>
<translation>L’analyse en grands déplacements ne converge pas : la plaque plisse ou claque.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/nonlinear/large_deflection.py" />
<source>Large deflections on {0:n} elements</source>
<translation>Grands déplacements sur {0} éléments</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/panel/buckling.py" />
<source>The panel is too long for its buckles; check a shorter piece of it.</source>
<translation>Le panneau est trop long pour ses cloques ; vérifiez-en un tronçon plus court.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/panel/buckling.py" />
<source>The search for the buckling factor does not converge.</source>
<translation>La recherche du coefficient critique ne converge pas.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/panel/buckling.py" />
<source>The buckling factor does not settle as the grid is refined.</source>
<translation>Le coefficient critique ne converge pas quand la grille est affinée.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/panel/grillage.py" />
<source>As beams, the stiffeners are not held; analyse them with the plate.</source>
<translation>Comme poutres, les raidisseurs ne sont pas tenus ; analysez-les avec la plaque.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/plate/buckling.py" />
<source>The buckling mode is too fine for the mesh.</source>
<translation>Le mode de voilement est trop fin pour le maillage.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/plate/discretisation/layout.py" />
<source>from {0} to {1}</source>
<translation>de {0} à {1}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/plate/discretisation/layout.py" />
<source>{0} {1} {2} lies outside the plate; move it.</source>
<translation>{0:t} {1} : sa position, {2:t}, est hors de la plaque ; corrigez-la.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/plate/discretisation/layout.py" />
<source>Averaging region {0} at {1} lies outside the plate; move it.</source>
<translation>La région de lissage {0} en {1} est hors de la plaque ; déplacez-la.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/plate/discretisation/layout.py" />
<source>Averaging region {0} lies askew to the support at {1}; turn it to follow that support.</source>
<translation>La région de lissage {0} est oblique par rapport à l'appui en {1} ; tournez-la pour qu'elle suive cet appui.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/plate/discretisation/layout.py" />
<source>it can tip over its supports</source>
<translation>elle peut basculer sur ses appuis</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/plate/discretisation/layout.py" />
<source>it has no supports</source>
<translation>elle n’a pas d’appuis</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/plate/discretisation/layout.py" />
<source>The plate is not held: {0}.</source>
<translation>La plaque n’est pas tenue : {0:t}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/plate/discretisation/layout.py" />
<source>Support it at three points that are not in line, or clamp an edge.</source>
<translation>Appuyez-la en trois points non alignés, ou encastrez un bord.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/plate/discretisation/meshing.py" />
<source>The plate needs more than {0} elements; leave out small holes and details, or check it in parts.</source>
<translation>La plaque demande plus de {0} éléments ; omettez les petits trous et détails, ou vérifiez-la par parties.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/plate/forces.py" />
<source>Load {0} is self-weight, but the material has no density.</source>
<translation>La charge {0} est un poids propre, mais le matériau n’a pas de masse volumique.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/plate/forces.py" />
<source>Load {0} at {1} lies outside the plate; move it.</source>
<translation>La charge {0} en {1} est hors de la plaque ; déplacez-la.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/plate/in_plane.py" />
<source>In its plane, a point support can only be "free" or "fixed".</source>
<translation>Dans le plan, un appui ponctuel ne peut être que libre (« free ») ou bloqué (« fixed »).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/plate/in_plane.py" />
<source>A curved edge cannot be "straight" in its plane.</source>
<translation>Un bord courbe ne peut pas rester rectiligne (« straight ») dans son plan.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/plate/in_plane.py" />
<source>The supports do not hold the plate against the loads in its plane: it would slide or turn.</source>
<translation>Les appuis ne retiennent pas la plaque contre les charges dans son plan : elle glisserait ou tournerait.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/plate/in_plane.py" />
<source>Make the supports that bear these loads "fixed" in the plane.</source>
<translation>Rendez "fixed" dans le plan les appuis qui reprennent ces charges.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/plate/statics.py" />
<source>Solving {0:n} elements</source>
<translation>Résolution de {0} éléments</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/plate/statics.py" />
<source>The analysis does not converge near {0}.</source>
<translation>L’analyse ne converge pas près de {0}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/plate/statics.py" />
<source>Simplify the outline, supports or loads there.</source>
<translation>Simplifiez-y le contour, les appuis ou les charges.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/plate/system.py" />
<source>The plate is not held: its equations are singular.</source>
<translation>La plaque n’est pas tenue : ses équations sont singulières.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/plate/system.py" />
<source>The detail near {0} is too small for a plate of this size; leave it out, or check that part by itself.</source>
<translation>Le détail près de {0} est trop petit pour une plaque de cette taille ; omettez-le, ou vérifiez cette partie seule.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/plate/system.py" />
<source>The plate is barely held: its springs are too soft, or its supports too close together, for the equations to be solved.</source>
<translation>La plaque est à peine tenue : ses ressorts sont trop souples, ou ses appuis trop rapprochés, pour que les équations soient résolues.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/solvers/eigen.py" />
<source>The search for the first mode does not converge.</source>
<translation>La recherche du premier mode ne converge pas.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/solvers/multifrontal.py" />
<source>A DOF has no stiffness.</source>
<translation>Un degré de liberté n'a aucune rigidité.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/solvers/multifrontal.py" />
<source>The matrix is not positive definite.</source>
<translation>La matrice n’est pas définie positive.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/thin_walled/centre_line.py" />
<source>effective</source>
<translation>efficace</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/thin_walled/centre_line.py" />
<source>thinned</source>
<translation>aminci</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/thin_walled/centre_line.py" />
<source>perforated</source>
<translation>perforé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/thin_walled/centre_line.py" />
<source>lost</source>
<translation>non efficace</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/thin_walled/signature.py" />
<source>Mode</source>
<translation>Mode</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/mechanics/thin_walled/signature.py" />
<source>Signature</source>
<translation>Signature</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/actions.py" />
<source>persistent</source>
<translation>durable</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/actions.py" />
<source>accidental</source>
<translation>accidentelle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/actions.py" />
<source>characteristic</source>
<translation>caractéristique</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/actions.py" />
<source>frequent</source>
<translation>fréquente</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/actions.py" />
<source>quasi permanent</source>
<translation>quasi-permanente</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/actions.py" />
<source>permanent</source>
<translation>permanente</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/actions.py" />
<source>imposed A</source>
<translation>exploitation A</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/actions.py" />
<source>imposed B</source>
<translation>exploitation B</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/actions.py" />
<source>imposed C</source>
<translation>exploitation C</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/actions.py" />
<source>imposed D</source>
<translation>exploitation D</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/actions.py" />
<source>imposed E</source>
<translation>exploitation E</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/actions.py" />
<source>imposed F</source>
<translation>exploitation F</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/actions.py" />
<source>imposed G</source>
<translation>exploitation G</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/actions.py" />
<source>imposed H</source>
<translation>exploitation H</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/actions.py" />
<source>snow</source>
<translation>neige</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/actions.py" />
<source>snow high</source>
<translation>neige en altitude</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/actions.py" />
<source>wind</source>
<translation>vent</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/actions.py" />
<source>temperature</source>
<translation>température</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/actions.py" />
<source>long</source>
<translation>long terme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/actions.py" />
<source>medium</source>
<translation>moyen terme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/actions.py" />
<source>short</source>
<translation>court terme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/actions.py" />
<source>instantaneous</source>
<translation>instantanée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/analysis.py" />
<source>Linear elastic analysis</source>
<translation>Analyse élastique linéaire</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/analysis.py" />
<source>Elastic analysis with large deflections</source>
<translation>Analyse élastique en grands déplacements</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/analysis.py" />
<source>Plastic analysis with small deflections</source>
<translation>Analyse plastique en petits déplacements</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/analysis.py" />
<source>Plastic analysis with large deflections</source>
<translation>Analyse plastique en grands déplacements</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/analysis.py" />
<source>Elastic analysis with large deflections and imperfections</source>
<translation>Analyse élastique en grands déplacements avec imperfections</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/analysis.py" />
<source>Plastic analysis with large deflections and imperfections</source>
<translation>Analyse plastique en grands déplacements avec imperfections</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/analysis.py" />
<source>auto</source>
<translation>automatique</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/analysis.py" />
<source>annex c</source>
<translation>annexe C</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/cold_formed.py" />
<source>rounded</source>
<translation>arrondis</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/cold_formed.py" />
<source>sharp</source>
<translation>vifs</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/cold_formed.py" />
<source>annex E</source>
<translation>annexe E</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/laminate.py" />
<source>none</source>
<translation>aucune</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/laminate.py" />
<source>von mises</source>
<translation>von mises</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/laminate.py" />
<source>tresca</source>
<translation>tresca</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/laminate.py" />
<source>rankine</source>
<translation>rankine</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/laminate.py" />
<source>bach</source>
<translation>bach</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/laminate.py" />
<source>split</source>
<translation>parts séparées</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/laminate.py" />
<source>total</source>
<translation>totale</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/laminate.py" />
<source>span</source>
<translation>portée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/laminate.py" />
<source>shortest edge</source>
<translation>bord le plus court</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/laminate.py" />
<source>longest edge</source>
<translation>bord le plus long</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/laminate.py" />
<source>undeformed</source>
<translation>non déformé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/laminate.py" />
<source>parallel</source>
<translation>parallèle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/materials/layup.py" />
<source>fibre composite</source>
<translation>composite à fibres</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/materials/layup.py" />
<source>solid timber</source>
<translation>bois massif</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/materials/layup.py" />
<source>any</source>
<translation>quelconque</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/materials/steel.py" />
<source>did you mean "{0}"?</source>
<translation>vouliez-vous dire « {0} » ?</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/materials/steel.py" />
<source>known: {0}.</source>
<translation>connues : {0}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/materials/steel.py" />
<source>Unknown steel grade "{0}"; {1}</source>
<translation>Nuance d’acier inconnue « {0} » ; {1:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/materials/steel.py" />
<source>EN 1993-1-3:2006, Table 3.1a</source>
<translation>EN 1993-1-3:2006, Tableau 3.1a</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/materials/steel.py" />
<source>{0} has no yield strength for t = {1:n} mm, only up to {2} mm; give the material's f_y yourself.</source>
<translation>{0} n’a pas de limite d’élasticité pour t = {1} mm, seulement jusqu’à {2} mm ; donnez vous-même f_y.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/materials/steel.py" />
<source>table</source>
<translation>tableau</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/materials/steel.py" />
<source>product</source>
<translation>produit</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/panel.py" />
<source>Stiffener {0} at {1:n} mm lies outside the panel, or on its edge; it must stand between 0 and {2:n} mm.</source>
<translation>Le raidisseur {0}, à {1} mm, est hors du panneau ou sur son bord ; il doit se trouver entre 0 et {2} mm.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/panel.py" />
<source>Stiffeners {0} and {1} stand in one place, at {2:n} mm; for a pair on the two faces, give one with the side "both".</source>
<translation>Les raidisseurs {0} et {1} sont au même endroit, à {2} mm ; pour une paire sur les deux faces, donnez-en un seul avec le côté « both » (les deux faces).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/panel.py" />
<source>The panel is not held: support two of its edges, or clamp one.</source>
<translation>Le panneau n’est pas tenu : appuyez deux de ses bords, ou encastrez-en un.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/panel.py" />
<source>simple</source>
<translation>articulé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/panel.py" />
<source>clamped</source>
<translation>encastré</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/panel.py" />
<source>free</source>
<translation>libre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/panel.py" />
<source>reduced stress</source>
<translation>contraintes réduites</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/panel.py" />
<source>effective width</source>
<translation>largeurs efficaces</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/panel.py" />
<source>numerical</source>
<translation>numérique</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/panel.py" />
<source>formula</source>
<translation>formule</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/panel.py" />
<source>non rigid</source>
<translation>non rigide</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/panel.py" />
<source>rigid</source>
<translation>rigide</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/panel.py" />
<source>sagging</source>
<translation>moment positif</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/panel.py" />
<source>hogging</source>
<translation>moment négatif</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/panel.py" />
<source>end</source>
<translation>d’extrémité</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/panel.py" />
<source>analysis</source>
<translation>analyse</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/panel.py" />
<source>criteria</source>
<translation>critères</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/panel.py" />
<source>together</source>
<translation>ensemble</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/panel.py" />
<source>simplified</source>
<translation>simplifié</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/plate.py" />
<source>simple soft</source>
<translation>articulé, libre en torsion</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/plate.py" />
<source>elastic</source>
<translation>élastique</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/plate.py" />
<source>straight</source>
<translation>rectiligne</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/plate.py" />
<source>fixed</source>
<translation>bloqué</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/plate.py" />
<source>along</source>
<translation>le long</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/plate.py" />
<source>across</source>
<translation>en travers</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/plate.py" />
<source>kirchhoff</source>
<translation>kirchhoff</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/plate.py" />
<source>mindlin</source>
<translation>mindlin</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/plate.py" />
<source>both</source>
<translation>les deux faces</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/plate.py" />
<source>top</source>
<translation>haut</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/plate.py" />
<source>middle</source>
<translation>milieu</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/plate.py" />
<source>bottom</source>
<translation>bas</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/section.py" />
<source>uniform</source>
<translation>uniforme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/section.py" />
<source>distributed</source>
<translation>charge répartie</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/section.py" />
<source>point</source>
<translation>charge ponctuelle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/section.py" />
<source>linear</source>
<translation>linéaire</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/section.py" />
<source>shear centre</source>
<translation>centre de cisaillement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/section.py" />
<source>rolled</source>
<translation>profilage</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/section.py" />
<source>pressed</source>
<translation>pliage à la presse</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/shapes/pitch.py" />
<source>Give one pitch, lying flat, from the middle of a trough to the middle of the next.</source>
<translation>Donnez un pas, à plat, du milieu d’une plage au milieu de la suivante.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/shapes/pitch.py" />
<source>The profile has no rib.</source>
<translation>Le profil n’a pas de nervure.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/shapes/pitch.py" />
<source>{0} and {1}</source>
<translation>{0:t} et {1:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/shapes/pitch.py" />
<source>The ends of the profile, {0}, are not level.</source>
<translation>Les extrémités du profil, {0:t}, ne sont pas de niveau.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/shapes/pitch.py" />
<source>The profile has {0:n} walls, too many for a pitch.</source>
<translation>Le profil a {0} parois, trop pour un pas.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/shapes/pitch.py" />
<source>The profile does not repeat as a sheet.</source>
<translation>Le profil ne se répète pas comme une tôle nervurée.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/shapes/profile.py" />
<source>A profile needs from 1 to {0} walls.</source>
<translation>Un profil doit avoir de 1 à {0} parois.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/shapes/profile.py" />
<source>The profile has the point {0} twice.</source>
<translation>Le profil contient deux fois le point {0}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/shapes/profile.py" />
<source>The wall from {0} to {1} is too short for its bends; reduce their radii.</source>
<translation>La paroi de {0} à {1} est trop courte pour ses plis ; réduisez leurs rayons.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/shapes/profile.py" />
<source>The profile is a closed section; only open sections are checked.</source>
<translation>Le profil est une section fermée ; seules les sections ouvertes sont vérifiées.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/shapes/profile.py" />
<source>The profile doubles back on itself at {0}.</source>
<translation>Le profil se replie sur lui-même en {0}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/shapes/profile.py" />
<source>The profile crosses or touches itself at {0}; closed and branched sections are not checked.</source>
<translation>Le profil se croise ou se touche en {0} ; les sections fermées ou ramifiées ne sont pas vérifiées.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/shapes/region.py" />
<source>The outline</source>
<translation>Le contour</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/shapes/region.py" />
<source>Hole {0}</source>
<translation>Le trou {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/shapes/region.py" />
<source>Hole {0} at {1} lies outside the outline; move it onto the plate or remove it.</source>
<translation>Le trou {0} en {1} est hors du contour ; placez-le sur la plaque ou supprimez-le.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/shapes/region.py" />
<source>Hole {0} lies inside hole {1}; remove it.</source>
<translation>Le trou {0} est à l’intérieur du trou {1} ; supprimez-le.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/shapes/region.py" />
<source>{0} encloses no area; give at least three distinct corners.</source>
<translation>{0:t} ne délimite aucune aire ; donnez au moins trois sommets distincts.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/shapes/region.py" />
<source>The plate has {0:n} edges; the limit is {1}.</source>
<translation>La plaque a {0} bords ; la limite est {1}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/shapes/region.py" />
<source>{0} crosses or touches {1} at {2}; redraw it there.</source>
<translation>{0:t} croise ou touche {1:t} en {2} ; redessinez-le à cet endroit.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/shapes/region.py" />
<source>{0} encloses no area; its corners lie on one line.</source>
<translation>{0:t} ne délimite aucune aire ; ses sommets sont alignés.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/shapes/walls.py" />
<source>The first and last wall cannot be a groove or a fold.</source>
<translation>La première et la dernière paroi ne peuvent être ni une rainure ni un pli.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/shapes/walls.py" />
<source>web</source>
<translation>âme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/shapes/walls.py" />
<source>lip</source>
<translation>bord tombé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/shapes/walls.py" />
<source>return</source>
<translation>retour</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/shapes/walls.py" />
<source>groove</source>
<translation>rainure</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/shapes/walls.py" />
<source>fold</source>
<translation>pli</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/sheeting.py" />
<source>square</source>
<translation>carré</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/sheeting.py" />
<source>triangular</source>
<translation>triangulaire</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/sheeting.py" />
<source>flat</source>
<translation>plat</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/sheeting.py" />
<source>cold formed</source>
<translation>formé à froid</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/sheeting.py" />
<source>interpolated</source>
<translation>interpolée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/sheeting.py" />
<source>thinner</source>
<translation>la plus mince</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/sheeting.py" />
<source>printed</source>
<translation>telle qu’imprimée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/sheeting.py" />
<source>example</source>
<translation>comme dans l’exemple</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/stiffener.py" />
<source>A wall of the stiffener has no length.</source>
<translation>Une paroi du raidisseur est de longueur nulle.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/stiffener.py" />
<source>The stiffener reaches into the plate; heights start at its face.</source>
<translation>Le raidisseur pénètre dans la plaque ; les hauteurs partent de sa face.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/stiffener.py" />
<source>A wall of the stiffener is joined neither to the plate nor to another wall's end.</source>
<translation>Une paroi du raidisseur n’est reliée ni à la plaque ni à l’extrémité d’une autre paroi.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/stiffener.py" />
<source>flat {0:n} × {1:n}</source>
<translation>plat {0} × {1}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/stiffener.py" />
<source>angle {0:n} × {1:n} × {2:n}</source>
<translation>cornière {0} × {1} × {2}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/stiffener.py" />
<source>tee {0:n} × {1:n} × {2:n} × {3:n}</source>
<translation>té {0} × {1} × {2} × {3}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/stiffener.py" />
<source>bulb {0:n} × {1:n}</source>
<translation>plat à boudin {0} × {1}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/stiffener.py" />
<source>trough {0:n} × {1:n} × {2:n} × {3:n}</source>
<translation>auget {0} × {1} × {2} × {3}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/steps.py" />
<source>input</source>
<translation>donnée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/case_file.py" />
<source>use straight quotes</source>
<translation>utilisez des guillemets droits</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/case_file.py" />
<source>JSON has no comments, and those of TOML begin with #</source>
<translation>JSON n’a pas de commentaires, et ceux de TOML commencent par #</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/case_file.py" />
<source>write 1.5 or "1,5" for a decimal, and 1000 without a comma</source>
<translation>écrivez 1.5 ou "1,5" pour un nombre décimal, et 1000 sans virgule</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/case_file.py" />
<source>part the values by commas</source>
<translation>séparez les valeurs par des virgules</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/case_file.py" />
<source>write true and false in small letters</source>
<translation>écrivez true et false en minuscules</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/case_file.py" />
<source>put a number and its unit in quotes: "10 mm"</source>
<translation>mettez un nombre et son unité entre guillemets : "10 mm"</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/case_file.py" />
<source>put text in quotes</source>
<translation>mettez le texte entre guillemets</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/case_file.py" />
<source>look for a comma too many or too few before it</source>
<translation>cherchez une virgule en trop ou en moins juste avant</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/case_file.py" />
<source>The line reads: {0} ({1}).</source>
<translation>La ligne est : {0} ({1:t}).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/case_file.py" />
<source>The line reads: {0}</source>
<translation>La ligne est : {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/case_file.py" />
<source>{0} is larger than the limit of {1} MB for TOML; use JSON.</source>
<translation>{0} dépasse la limite de {1} Mo pour TOML ; utilisez JSON.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/case_file.py" />
<source>{0} is nested too deeply to be a case file.</source>
<translation>{0} est trop imbriqué pour être un fichier de cas.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/case_file.py" />
<source>{0} is not valid {1}: {2}.{3}</source>
<translation>{0} n’est pas du {1} valide : {2}.{3:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/case_file.py" />
<source>{0} holds no case.</source>
<translation>{0} ne contient aucun cas.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/case_file.py" />
<source>{0} holds {1:n} cases; the limit is {2}.</source>
<translation>{0} contient {1} cas ; la limite est {2}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/by_kind/laminate.py" />
<source>the maker's factor for wet service</source>
<translation>le coefficient du fabricant en milieu humide</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/by_kind/laminate.py" />
<source>{0:n} mm does not suit a plate {1:n} mm long; check the units</source>
<translation>{0} mm ne convient pas à une plaque de {1} mm de long ; contrôlez les unités</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/by_kind/laminate.py" />
<source>DIN 1052 is a "standard" of its own</source>
<translation>DIN 1052 est une norme (« standard ») à part</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/by_kind/panel.py" />
<source>{0:n} mm does not suit a panel {1:n} mm wide; check the units</source>
<translation>{0} mm ne convient pas à un panneau de {1} mm de large ; contrôlez les unités</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/by_kind/panel.py" />
<source>{0:n} mm is over 100000 times the thickness; check the units</source>
<translation>{0} mm dépasse 100 000 fois l’épaisseur ; contrôlez les unités</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/by_kind/panel.py" />
<source>there are {0:n}; the limit is {1}</source>
<translation>il y en a {0} ; la limite est {1}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/by_kind/panel.py" />
<source>the width of each flat must exceed its thickness</source>
<translation>la largeur de chaque plat doit dépasser son épaisseur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/by_kind/panel.py" />
<source>it is taken between centres, so it must exceed the thickness</source>
<translation>il se mesure entre axes, et doit donc dépasser l’épaisseur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/by_kind/panel.py" />
<source>give the amplitude or the rule, not both</source>
<translation>donnez l’amplitude ou la règle, pas les deux</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/by_kind/panel.py" />
<source>the simplified model is linear, and has no {0}</source>
<translation>le modèle simplifié est linéaire, et n’a pas de {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/by_kind/section.py" />
<source>design {0}</source>
<translation>calcul {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/by_kind/section.py" />
<source>the length over which the force F acts</source>
<translation>la longueur sur laquelle agit la force F</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/by_kind/sheeting.py" />
<source>must exceed the diameter; it is measured between hole centres</source>
<translation>la valeur doit dépasser le diamètre ; elle se mesure entre les centres des trous</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/by_kind/sheeting.py" />
<source>{0:n} spans; the limit is {1}</source>
<translation>{0} travées ; la limite est {1}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/by_kind/sheeting.py" />
<source>missing; the loads need at least one span, such as [3000]</source>
<translation>manquant ; les charges demandent au moins une travée, par exemple [3000]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/by_kind/sheeting.py" />
<source>{0:n} mm is as long as a span</source>
<translation>{0} mm est aussi long qu’une travée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/by_kind/steel_plate.py" />
<source>expression 3.4 rests on first yield, and is unsafe in a plastic analysis</source>
<translation>l’expression 3.4 repose sur la première plastification, et n’est pas sûre dans une analyse plastique</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/by_kind/steel_plate.py" />
<source>a cycle needs two different combinations</source>
<translation>un cycle demande deux combinaisons différentes</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/entry.py" />
<source>expected one of {0}</source>
<translation>attendu : l’une des valeurs {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/entry.py" />
<source>missing; give {0}</source>
<translation>manquant ; donnez {0:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/entry.py" />
<source>expected {0}, not {1}</source>
<translation>attendu : {0:t}, et non {1}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/entry.py" />
<source>a table</source>
<translation>une table</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/entry.py" />
<source>the key "{0}" stands twice</source>
<translation>la clé « {0} » figure deux fois</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/entry.py" />
<source>unknown key "{0}"; {1}</source>
<translation>clé inconnue « {0} » ; {1:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/entry.py" />
<source>give exactly one of {0}</source>
<translation>donnez exactement une clé parmi {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/entry.py" />
<source>a list of {0} values</source>
<translation>une liste de {0:t} valeurs</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/entry.py" />
<source>a list</source>
<translation>une liste</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/entry.py" />
<source>{0:n} items; the limit is {1}</source>
<translation>{0} éléments ; la limite est {1}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/entry.py" />
<source>a finite number of ordinary size</source>
<translation>un nombre fini de grandeur ordinaire</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/entry.py" />
<source>must be greater than zero, not {0:n}</source>
<translation>la valeur doit être supérieure à zéro, et non {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/entry.py" />
<source>at least {0:n}</source>
<translation>au moins {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/entry.py" />
<source>from {0:n} to {1:n}</source>
<translation>de {0} à {1}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/entry.py" />
<source>must be {0}, not {1:n}</source>
<translation>la valeur doit être {0:t}, et non {1}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/entry.py" />
<source>a whole number</source>
<translation>un nombre entier</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/entry.py" />
<source>{0:n} characters; the limit is {1}</source>
<translation>{0} caractères ; la limite est {1}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/entry.py" />
<source>true or false</source>
<translation>true ou false</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/entry.py" />
<source>one of {0}</source>
<translation>l’une des valeurs {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/entry.py" />
<source>unknown value "{0}"; {1}</source>
<translation>valeur inconnue « {0} » ; {1:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/layup.py" />
<source>a material such as "C24", or a table of its moduli</source>
<translation>un matériau tel que "C24", ou une table de ses modules</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/layup.py" />
<source>, with own values</source>
<translation>, avec valeurs données</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/layup.py" />
<source>must be less than the root of d_11 times d_22</source>
<translation>la valeur doit être inférieure à la racine de d_11 fois d_22</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/layup.py" />
<source>must be less than the root of E_x over E_y</source>
<translation>la valeur doit être inférieure à la racine de E_x sur E_y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/layup.py" />
<source>a list of 1 to {0} layers</source>
<translation>une liste de 1 à {0} couches</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/layup.py" />
<source>Layer {0}</source>
<translation>Couche {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/loading.py" />
<source>the name "{0}" is taken</source>
<translation>le nom « {0} » est déjà pris</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/loading.py" />
<source>a factor for each load case, such as {G = 1.35}</source>
<translation>un coefficient par cas de charge, par exemple {G = 1.35}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/plate.py" />
<source>the outline has no straight edge at {0}; give the support as a line</source>
<translation>le contour n’a pas de bord droit en {0} ; donnez l’appui sous forme de ligne</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/plate.py" />
<source>the plate has no holes</source>
<translation>la plaque n’a pas de trous</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/plate.py" />
<source>the type "elastic" and the springs k_w or k_phi go together</source>
<translation>le type « elastic » et les ressorts k_w ou k_phi vont ensemble</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/plate.py" />
<source>a point cannot hold a moment in a plate; clamp a short line or a hole</source>
<translation>un point ne peut pas reprendre de moment dans une plaque ; encastrez une courte ligne ou un trou</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/plate.py" />
<source>"from" and "to" are the same point</source>
<translation>« from » et « to » sont le même point</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/profile.py" />
<source>a list of at least two points [y, z]</source>
<translation>une liste d’au moins deux points [y, z]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/profile.py" />
<source>it is over 20000 times as long as thick; check the units</source>
<translation>il est plus de 20 000 fois plus long qu’épais ; contrôlez les unités</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/profile.py" />
<source>the coating is as thick as the sheet</source>
<translation>le revêtement est aussi épais que la tôle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/shapes.py" />
<source>a rectangle, circle or polygon</source>
<translation>un rectangle, un cercle ou un polygone</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/shapes.py" />
<source>two or more different points</source>
<translation>au moins deux points distincts</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/shapes.py" />
<source>a plate has one outline; put its openings under "holes"</source>
<translation>une plaque a un seul contour ; mettez ses ouvertures sous « holes »</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/sizes.py" />
<source>the case has too many values; the limit is {0}</source>
<translation>le cas a trop de valeurs ; la limite est {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/sizes.py" />
<source>the case is nested too deeply; the limit is {0} levels</source>
<translation>le cas est trop imbriqué ; la limite est de {0} niveaux</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/sizes.py" />
<source>there are {0}; the limit is {1}</source>
<translation>il y en a {0} ; la limite est {1}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/sizes.py" />
<source>the lines of supports and loads have {0} points; the limit is {1}</source>
<translation>les lignes d’appuis et de charges ont {0} points ; la limite est {1}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/steel.py" />
<source>a grade such as "S355", or a table with f_y</source>
<translation>une nuance telle que "S355", ou une table avec f_y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/steel_annex.py" />
<source>Annex {0}</source>
<translation>Annexe {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/stiffener.py" />
<source>a section such as {flat = [120, 12]}</source>
<translation>une section telle que {flat = [120, 12]}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/stiffener.py" />
<source>1 to 30 walls, each [y1, z1, y2, z2, t]</source>
<translation>de 1 à 30 parois, chacune [y1, z1, y2, z2, t]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/stiffener.py" />
<source>the height comes first, and must exceed the thickness</source>
<translation>la hauteur vient en premier, et doit dépasser l’épaisseur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cases/stiffener.py" />
<source>the flange's width comes second, and must exceed the web's thickness</source>
<translation>la largeur de la semelle vient en second, et doit dépasser l’épaisseur de l’âme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cells.py" />
<source>{0}: "{1}" is ambiguous: write {2} or {3}.</source>
<translation>{0:t} : « {1} » est ambigu : écrivez {2} ou {3}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cells.py" />
<source>The table is too long; the limit is {0} characters.</source>
<translation>Le tableau est trop long ; la limite est de {0} caractères.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/cells.py" />
<source>Row {0} of the table cannot be read ({1}); check its quotes.</source>
<translation>La ligne {0} du tableau est illisible ({1}) ; contrôlez ses guillemets.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/dxf.py" />
<source>The drawing names no unit and is marked as imperial, so it is read in inches.</source>
<translation>Le dessin n'indique aucune unité et est marqué comme impérial ; il est donc lu en pouces.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/kinds.py" />
<source>{0} is newer than this PlateCheck reads ({1}); update it</source>
<translation>{0} est plus récent que ce que lit ce PlateCheck ({1}) ; mettez-le à jour</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/kinds.py" />
<source>The case is beyond what can be computed ({0}); check its sizes and units.</source>
<translation>Le cas dépasse ce qui peut être calculé ({0}) ; contrôlez ses dimensions et ses unités.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/layer_table.py" />
<source>Row {0}: unknown column "{1}"; remove it or head it "remarks", or else: {2}</source>
<translation>Ligne {0} : colonne inconnue « {1} » ; supprimez-la ou intitulez-la « remarques », ou bien : {2:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/layer_table.py" />
<source>Row {0}: two columns give the {1}; remove one.</source>
<translation>Ligne {0} : deux colonnes donnent « {1:t} » ; supprimez-en une.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/layer_table.py" />
<source>The {0} has two units, {1} and {2}.</source>
<translation>« {0:t} » a deux unités, {1} et {2}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/layer_table.py" />
<source>Row {0} is ambiguous: its comma may be a decimal sign, or stand before an angle.</source>
<translation>La ligne {0} est ambiguë : sa virgule peut être un séparateur décimal, ou précéder un angle.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/layer_table.py" />
<source>Part the cells by semicolons, or write decimals with a point.</source>
<translation>Séparez les cellules par des points-virgules, ou écrivez les décimales avec un point.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/layer_table.py" />
<source>Row {0} has more cells than there are columns.</source>
<translation>La ligne {0} a plus de cellules qu’il n’y a de colonnes.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/layer_table.py" />
<source>With decimal commas, part the cells by semicolons; name further columns in a header row.</source>
<translation>Avec des virgules décimales, séparez les cellules par des points-virgules ; nommez les autres colonnes dans une ligne d’en-tête.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/layer_table.py" />
<source>Row {0}, {1}</source>
<translation>Ligne {0}, {1}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/layer_table.py" />
<source>Row {0} has no thickness.</source>
<translation>La ligne {0} n’a pas d’épaisseur.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/layer_table.py" />
<source>Row {0} has no material; fill it in, or remove the row.</source>
<translation>La ligne {0} n’a pas de matériau ; complétez-la, ou supprimez-la.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/layer_table.py" />
<source>Row {0} has only a thickness; give its angle, or remove the row.</source>
<translation>La ligne {0} n’a qu’une épaisseur ; donnez son angle, ou supprimez-la.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/layer_table.py" />
<source>Row {0}</source>
<translation>Ligne {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/layer_table.py" />
<source>The table has no layers; give a row for each, with its thickness.</source>
<translation>Le tableau n’a pas de couches ; donnez une ligne par couche, avec son épaisseur.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/layer_table.py" />
<source>The table has {0:n} layers; the limit is {1}.</source>
<translation>Le tableau a {0} couches ; la limite est {1}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/layer_table.py" />
<source>The table</source>
<translation>Le tableau</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/libraries.py" />
<source>The library {0} is not valid JSON: {1}.</source>
<translation>La bibliothèque {0} n’est pas du JSON valide : {1}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/libraries.py" />
<source>The library {0} must hold a table for each name.</source>
<translation>La bibliothèque {0} doit contenir une table pour chaque nom.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/text.py" />
<source>{0} is a workbook or an archive, not text; save it as CSV or text.</source>
<translation>{0} est un classeur ou une archive, et non du texte ; enregistrez-le en CSV ou en texte.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/text.py" />
<source>{0} is not a text file; save it as UTF-8.</source>
<translation>{0} n’est pas un fichier texte ; enregistrez-le en UTF-8.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/text.py" />
<source>{0} has letters of an unknown encoding in line {1}; save it as UTF-8.</source>
<translation>{0} a des lettres d’un encodage inconnu à la ligne {1} ; enregistrez-le en UTF-8.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/text.py" />
<source>Cannot read {0}: {1}.</source>
<translation>Impossible de lire {0} : {1}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/text.py" />
<source>{0} is larger than the limit of {1} MB.</source>
<translation>{0} dépasse la limite de {1} Mo.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/text.py" />
<source>It is read-only, or open in another program; choose another place.</source>
<translation>Il est en lecture seule, ou ouvert dans un autre programme ; choisissez un autre emplacement.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/text.py" />
<source>Cannot write {0}: {1}.{2}</source>
<translation>Impossible d’écrire {0} : {1}.{2:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/units.py" />
<source>a plain number</source>
<translation>un nombre sans unité</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/units.py" />
<source>a length</source>
<translation>une longueur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/units.py" />
<source>a force</source>
<translation>une force</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/units.py" />
<source>a pressure or stress</source>
<translation>une pression ou une contrainte</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/units.py" />
<source>a force per length</source>
<translation>une force par unité de longueur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/units.py" />
<source>an area</source>
<translation>une aire</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/units.py" />
<source>a second moment of area</source>
<translation>un moment quadratique</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/units.py" />
<source>a moment</source>
<translation>un moment</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/units.py" />
<source>an angle</source>
<translation>un angle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/units.py" />
<source>a density</source>
<translation>une masse volumique</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/units.py" />
<source>a frequency</source>
<translation>une fréquence</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/units.py" />
<source>a moment per length and radian</source>
<translation>un moment par unité de longueur et par radian</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/units.py" />
<source>cannot read the unit "{0}"</source>
<translation>unité illisible « {0} »</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/units.py" />
<source>unknown unit "{0}"</source>
<translation>unité inconnue « {0} »</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/units.py" />
<source>"{0}" is ambiguous: write {1} or {2}</source>
<translation>« {0} » est ambigu : écrivez {1} ou {2}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/units.py" />
<source>"{0}" is not a number</source>
<translation>« {0} » n’est pas un nombre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/units.py" />
<source>"{0}" is not a finite number</source>
<translation>« {0} » n’est pas un nombre fini</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/units.py" />
<source>, such as {0:n} {1}</source>
<translation>, par exemple {0} {1}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/files/units.py" />
<source>"{0}" has the wrong unit: expected {1}{2}</source>
<translation>« {0} » n’a pas la bonne unité ; attendu : {1}{2:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/anchors.py" />
<source>Edge</source>
<translation>Bord</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/anchors.py" />
<source>Vertex</source>
<translation>Sommet</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/chains.py" />
<source>three or more lines meet at {0}</source>
<translation>trois lignes ou plus se rencontrent en {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/chains.py" />
<source>it has {0:n} lines; the limit is {1}</source>
<translation>il a {0} lignes ; la limite est {1}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/history.py" />
<source>Face</source>
<translation>Face</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/history.py" />
<source>{0} has since been cut by {1}.</source>
<translation>{0} a depuis été découpé par {1}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/material.py" />
<source>Name</source>
<translation>Nom</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/plate.py" />
<source>it has no edges</source>
<translation>il n’a pas d’arêtes</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/plate.py" />
<source>it is not flat: it strays {0:n} mm from a plane</source>
<translation>il n’est pas plan : il s’écarte de {0} mm d’un plan</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/plate.py" />
<source>its plane has turned, so supports and loads no longer fit; make a new check</source>
<translation>son plan a tourné, de sorte que les appuis et les charges ne conviennent plus ; créez une nouvelle vérification</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/plate.py" />
<source>{0}; remove the extra line or make it a construction line</source>
<translation>{0:t} ; supprimez la ligne en trop ou faites-en une ligne de construction</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/plate.py" />
<source>it has no outline</source>
<translation>il n’a pas de contour</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/plate.py" />
<source>its outline is open: {0:n} mm gap at {1}; join the two ends</source>
<translation>son contour est ouvert : écart de {0} mm en {1} ; joignez les deux extrémités</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/plate.py" />
<source>it has several separate outlines, or a hole outside its outline</source>
<translation>il a plusieurs contours séparés, ou un trou hors de son contour</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/plate.py" />
<source>The line from {0} to {1} is no part of the outline or of a hole, and is left out.</source>
<translation>La ligne de {0} à {1} n'appartient ni au contour ni à un trou ; elle est ignorée.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/plate.py" />
<source>its thickness varies: a groove deeper than half of it runs right across; give the whole plate the lesser thickness</source>
<translation>son épaisseur varie : une rainure plus profonde que la moitié de celle-ci la traverse ; donnez à toute la plaque la plus faible épaisseur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/relief.py" />
<source>its thickness varies near {0}: a groove or a step there weakens it; give the whole plate the lesser thickness</source>
<translation>son épaisseur varie près de {0} : une rainure ou un décrochement l'y affaiblit ; donnez à toute la plaque l'épaisseur la plus faible</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/relief.py" />
<source>its thickness varies: it has steps or pockets, {0:n} mm deep near {1}; model them as holes, or give the whole plate the lesser thickness</source>
<translation>son épaisseur varie : il y a des décrochements ou des poches, de {0} mm de profondeur près de {1} ; modélisez-les comme des trous, ou donnez à toute la plaque l'épaisseur la plus faible</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/relief.py" />
<source>it is folded, or parts stand out from its faces</source>
<translation>il est plié, ou des parties dépassent de ses faces</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/relief.py" />
<source>Raised parts, such as chequer, studs or hems, are left out with their weight ({0:n} in all); the plate under them is {1:n} mm thick.</source>
<translation>Les reliefs, tels que larmes, goujons ou ourlets, sont ignorés, ainsi que leur poids ({0} en tout) ; la plaque en dessous a {1} mm d'épaisseur.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/relief.py" />
<source>Rounded or chamfered edges, countersinks and counterbores are left out; edges and holes are taken at mid-depth.</source>
<translation>Les arrondis, chanfreins, fraisures et lamages sont ignorés ; les bords et les trous sont pris à mi-épaisseur.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/relief.py" />
<source>The rebate near {0}, {1:n} mm wide and {2:n} mm deep, is left out; the joint there is not checked.</source>
<translation>La feuillure près de {0}, de {1} mm de largeur et {2} mm de profondeur, est ignorée ; le joint n'y est pas vérifié.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/relief.py" />
<source>Engraving near {0}, up to {1:n} mm deep, is left out.</source>
<translation>La gravure près de {0}, profonde de {1} mm au plus, est ignorée.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/relief.py" />
<source>Blind holes and small pockets are taken as round holes that go through ({0:n} in all, the first at {1}).</source>
<translation>Les trous borgnes et les petites poches sont pris comme des trous ronds traversants ({0} en tout, le premier en {1}).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/relief.py" />
<source>it is a block or a bar: {0:n} mm thick, {1:n} mm wide</source>
<translation>c’est un bloc ou une barre : {0} mm d’épaisseur, {1} mm de largeur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/relief.py" />
<source>The whole plate is taken as {0:n} mm thick, as under the recess near {1}; elsewhere it is {2:n} mm thick and heavier.</source>
<translation>Toute la plaque est prise avec {0} mm d'épaisseur, comme sous l'évidement près de {1} ; ailleurs, elle a {2} mm d'épaisseur et pèse plus.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/relief.py" />
<source>its thickness varies</source>
<translation>son épaisseur varie</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/slab.py" />
<source>it has no flat face</source>
<translation>il n’a pas de face plane</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/slab.py" />
<source>it is not flat: most of its surface is curved or slanted</source>
<translation>la forme n'est pas plane : l'essentiel de sa surface est courbe ou incliné</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/slab.py" />
<source>its two large faces are not parallel</source>
<translation>ses deux grandes faces ne sont pas parallèles</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/walls.py" />
<source>the selected face has no parallel face behind it</source>
<translation>la face sélectionnée n'a pas de face parallèle derrière elle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/walls.py" />
<source>its thickness varies: a groove or a step borders the selected face</source>
<translation>son épaisseur varie : une rainure ou un décrochement borde la face sélectionnée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/walls.py" />
<source>the selected face is not flat</source>
<translation>la face sélectionnée n'est pas plane</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/plates/walls.py" />
<source>the selected face is lost after a change to the model; make a new check</source>
<translation>la face sélectionnée est perdue après une modification du modèle ; créez une nouvelle vérification</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/bodies.py" />
<source>The attached solids at {0} are not checked.</source>
<translation>Les solides attachés en {0} ne sont pas vérifiés.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/bodies.py" />
<source>The loose lines at {0} are left out.</source>
<translation>Les lignes isolées en {0} sont ignorées.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/bodies.py" />
<source>the face that was picked is gone; make a new check</source>
<translation>la face choisie a disparu ; créez une nouvelle vérification</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/bodies.py" />
<source>The solids at {0} are not checked.</source>
<translation>Les solides en {0} ne sont pas vérifiés.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/bodies.py" />
<source>Solids that touch are read as one piece of sheet.</source>
<translation>Les solides qui se touchent sont lus comme une seule tôle.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/bodies.py" />
<source>The loose faces at {0} are not checked.</source>
<translation>Les faces isolées en {0} ne sont pas vérifiées.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/cross_section.py" />
<source>Its z axis leans {0:n}° from the vertical, with the member.</source>
<translation>Son axe z s’écarte de {0}° de la verticale, avec la barre.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/cross_section.py" />
<source>it has no straight length; only straight members are checked</source>
<translation>il n’a pas de longueur droite ; seules les barres droites sont vérifiées</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/cross_section.py" />
<source>it is hollow, or slit along its length</source>
<translation>il est creux, ou fendu sur sa longueur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/cross_section.py" />
<source>a hole, notch, taper, curve or slanted end</source>
<translation>trou, entaille, hauteur variable, courbure ou coupe biaise</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/cross_section.py" />
<source>it has no lines; draw a centre line or an outline</source>
<translation>il n’a pas de lignes ; dessinez une ligne moyenne ou un contour</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/cross_section.py" />
<source>The stray line through {0} is left out.</source>
<translation>La ligne parasite passant par {0} est ignorée.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/cross_section.py" />
<source>its lines are not in one plane, as at {0}; draw them in one</source>
<translation>ses lignes ne sont pas dans un même plan, par exemple en {0} ; dessinez-les dans un seul</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/cuts.py" />
<source>a hole, notch, taper or curve</source>
<translation>trou, entaille, hauteur variable ou courbure</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/cuts.py" />
<source>its section changes along its length, at {0} in the model ({1}); select its sketch or a plain extrusion, and allow for the weakening separately</source>
<translation>sa section change sur sa longueur, en {0} dans le modèle ({1:t}) ; sélectionnez son esquisse ou une extrusion simple, et tenez compte de l’affaiblissement à part</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/cuts.py" />
<source>The rounding, chamfers or small steps at its ends are left out.</source>
<translation>Les arrondis, chanfreins ou petits ressauts de ses extrémités sont ignorés.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/cuts.py" />
<source>Its slanted ends are taken as square, at its greatest length.</source>
<translation>Ses coupes biaises sont prises comme droites, à sa plus grande longueur.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/cuts.py" />
<source>a hole, notch, step or taper away from its ends</source>
<translation>trou, entaille, ressaut ou hauteur variable loin de ses extrémités</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/cuts.py" />
<source>holes or notches take {0:n} % of the section near an end</source>
<translation>des trous ou des entailles enlèvent {0} % de la section près d’une extrémité</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/cuts.py" />
<source>Holes, notches or attachments near its ends are left out.</source>
<translation>Les trous, entailles ou pièces attachées près de ses extrémités sont ignorés.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/cuts.py" />
<source>They take up to {0:n} % of the section; check the net section with the connections.</source>
<translation>Ils enlèvent jusqu’à {0} % de la section ; vérifiez la section nette avec les assemblages.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/cuts.py" />
<source>recesses take {0:n} % of the section</source>
<translation>des creux enlèvent {0} % de la section</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/cuts.py" />
<source>Shallow marks are left out.</source>
<translation>Les marques peu profondes sont ignorées.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/cuts.py" />
<source>They take up to {0:n} % of the section.</source>
<translation>Elles enlèvent jusqu’à {0} % de la section.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/drawing.py" />
<source>{0:n} mm gap at {1}; join the two ends</source>
<translation>écart de {0} mm en {1} ; joignez les deux extrémités</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/drawing.py" />
<source>lines cross at {0}; closed and branched sections are not checked</source>
<translation>des lignes se croisent en {0} ; les sections fermées ou ramifiées ne sont pas vérifiées</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/drawing.py" />
<source>it is a closed section, with an inner outline through {0}; only open sections are checked</source>
<translation>c’est une section fermée, avec un contour intérieur passant par {0} ; seules les sections ouvertes sont vérifiées</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/drawing.py" />
<source>it is a branched section: {0}; only a single folded sheet is checked, so remove stray lines or make them construction lines</source>
<translation>c’est une section ramifiée : {0:t} ; seule une tôle pliée unique est vérifiée, supprimez donc les lignes parasites ou faites-en des lignes de construction</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/drawing.py" />
<source>The separate straight line through {0} is left out.</source>
<translation>La droite isolée passant par {0} est ignorée.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/drawing.py" />
<source>One of its shapes is not checked: {0}.</source>
<translation>Une de ses formes n’est pas vérifiée : {0:t}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/flats.py" />
<source>a wall steps sideways at {0}; draw it straight, or with a fold</source>
<translation>une paroi se décale latéralement en {0} ; dessinez-la droite, ou avec un pli</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/flats.py" />
<source>the wall at {0} is too short for its thickness; remove it</source>
<translation>la paroi en {0} est trop courte pour son épaisseur ; supprimez-la</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/flats.py" />
<source>the bend of radius {0:n} mm at {1} is too tight for a thickness of {2:n} mm; enlarge it, or check the thickness and its side</source>
<translation>le pli de rayon {0} mm en {1} est trop serré pour une épaisseur de {2} mm ; agrandissez-le, ou contrôlez l’épaisseur et son côté</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/generator.py" />
<source>Shape</source>
<translation>Forme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/generator.py" />
<source>It has no dimension '{0}'; use {1}.</source>
<translation>Il n’a pas de cote « {0} » ; utilisez {1}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/generator.py" />
<source>The {0} must be greater than zero.</source>
<translation>La cote « {0:t} » doit être supérieure à zéro.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/generator.py" />
<source>The {0} must be from 5° to 150°.</source>
<translation>La cote « {0:t} » doit être comprise entre 5° et 150°.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/generator.py" />
<source>The wall from {0} to {1}</source>
<translation>La paroi de {0} à {1}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/generator.py" />
<source>{0} is too short for its bends; reduce the {1}.</source>
<translation>{0:t} est trop courte pour ses plis ; réduisez la cote « {1:t} ».</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/generator.py" />
<source>{0} runs backwards; the parts are larger than the whole.</source>
<translation>{0:t} va à rebours ; les parties sont plus grandes que le tout.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/generator.py" />
<source>Tangent</source>
<translation>Tangente</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/generator.py" />
<source>Equal</source>
<translation>Égal</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/generator.py" />
<source>Horizontal</source>
<translation>Horizontal</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/generator.py" />
<source>Vertical</source>
<translation>Vertical</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/generator.py" />
<source>Symmetric</source>
<translation>Symétrique</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/generator.py" />
<source>There is no profile '{0}'; use {1}.</source>
<translation>Il n’y a pas de profil « {0} » ; utilisez {1}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/generator.py" />
<source>{0}: the sketcher cannot solve these dimensions; change them.</source>
<translation>{0:t} : l’esquisse ne peut pas être résolue avec ces cotes ; modifiez-les.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/hems.py" />
<source>The hem at {0} is left out, and its wall ends in a free edge.</source>
<translation>Le pli écrasé en {0} est ignoré, et sa paroi se termine par un bord libre.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/outline.py" />
<source>it is a branched section, with free edges at {0}; only a single folded sheet is checked</source>
<translation>c’est une section ramifiée, avec des bords libres en {0} ; seule une tôle pliée unique est vérifiée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/outline.py" />
<source>the outline through {0} does not end in two free edges with parallel faces; draw a sheet whose walls do not taper</source>
<translation>le contour passant par {0} ne se termine pas par deux bords libres à faces parallèles ; dessinez une tôle dont les parois ne s’amincissent pas</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/outline.py" />
<source>the face at {0} has no parallel face opposite; each wall needs one thickness, without taper, step or branch</source>
<translation>la face en {0} n’a pas de face parallèle en vis-à-vis ; chaque paroi doit avoir une seule épaisseur, sans amincissement, redan ni ramification</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/outline.py" />
<source>it thins to {0:n} mm at {1}; draw it there as thick as its walls</source>
<translation>il s’amincit à {0} mm en {1} ; dessinez-le là aussi épais que ses parois</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/outline.py" />
<source>walls and bends as read have an area of {0:n} mm², the outline {1:n}</source>
<translation>les parois et les plis lus ont une aire de {0} mm², le contour {1}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/outline.py" />
<source>the outline through {0} is not that of a folded sheet: {1}; draw its centre line instead</source>
<translation>le contour passant par {0} n’est pas celui d’une tôle pliée : {1:t} ; dessinez plutôt sa ligne moyenne</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/outline.py" />
<source>The {0} mm².</source>
<translation>Attention : {0:t} mm².</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/outline.py" />
<source>the line through {0} makes a closed section or a solid bar; only open, thin-walled sections are checked</source>
<translation>la ligne passant par {0} forme une section fermée ou une barre pleine ; seules les sections ouvertes à parois minces sont vérifiées</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/pitch.py" />
<source>the rib from {0} to {1} is unlike the others; draw the one pitch to be checked</source>
<translation>la nervure de {0} à {1} diffère des autres ; dessinez le seul pas à vérifier</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/pitch.py" />
<source>The folds at its edges are taken as the halves of one stiffener.</source>
<translation>Les plis de ses rives sont pris comme les moitiés d’un même raidisseur.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/pitch.py" />
<source>The folds at its edges are taken as laps, and left out.</source>
<translation>Les plis de ses rives sont pris comme des recouvrements, et ignorés.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/pitch.py" />
<source>Its pitch is put together from its only whole trough and the ribs beside it.</source>
<translation>Son pas est reconstitué à partir de sa seule plage entière et des nervures voisines.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/pitch.py" />
<source>Its two edge flanges are taken as the halves of one crest.</source>
<translation>Ses deux semelles de rive sont prises comme les moitiés d’un même sommet de nervure.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/pitch.py" />
<source>It is drawn as a single rib: its two edge flanges are taken as halves of one trough.</source>
<translation>Elle est dessinée avec une seule nervure : ses deux semelles de rive sont prises comme les moitiés d’une même plage.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/pitch.py" />
<source>At {0} the sheet is unlike the pitch, which alone is checked.</source>
<translation>En {0}, la tôle diffère du pas, qui seul est vérifié.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/pitch.py" />
<source>It is turned by {0:n}° to lie level; check which of its faces is the top.</source>
<translation>Elle est tournée de {0}° pour être de niveau ; contrôlez laquelle de ses faces est le dessus.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/pitch.py" />
<source>no pitch is found between {0} and {1}; draw at least one rib with a flat crest, from mid-trough to mid-trough at one level</source>
<translation>aucun pas n’est trouvé entre {0} et {1} ; dessinez au moins une nervure à sommet plat, de milieu de plage à milieu de plage au même niveau</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/reader.py" />
<source>Its walls differ in thickness: {0}.</source>
<translation>Ses parois diffèrent en épaisseur : {0}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/reader.py" />
<source>Each keeps its own.</source>
<translation>Chacune garde la sienne.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/reader.py" />
<source>Walls outside the pitch that is checked are {0} thick.</source>
<translation>Les parois hors du pas vérifié ont {0} d’épaisseur.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/reader.py" />
<source>what was picked is no part of a profile; pick the profile itself</source>
<translation>l’élément choisi ne fait partie d’aucun profil ; choisissez le profil lui-même</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/reader.py" />
<source>The solid at {0} is not checked: {1}.</source>
<translation>Le solide en {0} n’est pas vérifié : {1:t}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/reader.py" />
<source>a thickness of {0:n} mm is impossible; give a positive one</source>
<translation>une épaisseur de {0} mm est impossible ; donnez-en une positive</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/reader.py" />
<source>{0}: FreeCAD cannot evaluate its shape ({1}); repair it, or select its sketch.</source>
<translation>{0} : FreeCAD ne peut pas évaluer sa forme ({1}) ; réparez-la, ou sélectionnez son esquisse.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/shapes.py" />
<source>Lipped channel (C)</source>
<translation>C à bords tombés</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/shapes.py" />
<source>Lipped zed (Z)</source>
<translation>Z à bords tombés</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/shapes.py" />
<source>Plain channel (U)</source>
<translation>U simple</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/shapes.py" />
<source>Sigma</source>
<translation>Sigma</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/shapes.py" />
<source>Hat</source>
<translation>Oméga</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/profiles/shapes.py" />
<source>Trapezoidal sheet</source>
<translation>Tôle trapézoïdale</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/shells.py" />
<source>{0} has lost its face; pick it again.</source>
<translation>{0} a perdu sa face ; sélectionnez-la de nouveau.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/source.py" />
<source>{0} no longer holds the checked shape; select it again.</source>
<translation>{0} ne contient plus la forme vérifiée ; sélectionnez-la de nouveau.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/source.py" />
<source>{0} has only construction lines; make those of its outline normal lines.</source>
<translation>{0} ne contient que des lignes de construction ; changez celles de son contour en lignes normales.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/source.py" />
<source>{0} has no shape; select a solid, a face or a sketch.</source>
<translation>{0} n’a pas de forme ; sélectionnez un solide, une face ou une esquisse.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/source.py" />
<source>{0} has no {1}.</source>
<translation>{0} n’a pas de {1}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/analyses.py" />
<source>The result of {0} is older than the geometry: {1}.</source>
<translation>Le résultat de {0} est plus ancien que la géométrie : {1:t}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/analyses.py" />
<source>Mesh and solve it again.</source>
<translation>Maillez et résolvez de nouveau.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/analyses.py" />
<source>it has no node at {0}</source>
<translation>il n’a pas de nœud en {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/analyses.py" />
<source>there is no steel at its node {0}</source>
<translation>il n’y a pas d’acier à son nœud {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/analyses.py" />
<source>Part</source>
<translation>Pièce</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/analyses.py" />
<source>{0} has no static result, and is left out.</source>
<translation>{0} n’a pas de résultat statique, et est ignoré.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/analyses.py" />
<source>The model has no solved static analysis; run CalculiX in FEM first.</source>
<translation>Le modèle n’a pas d’analyse statique résolue ; lancez d’abord CalculiX dans l’atelier FEM.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/fem.py" />
<source>In {0} this plate has an Offset, which changes the height of its stiffeners.</source>
<translation>Dans {0}, cette plaque a un décalage (Offset), qui change la hauteur de ses raidisseurs.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/fem.py" />
<source>Draw its face in the middle of the plate, and set the Offset to 0.</source>
<translation>Dessinez sa face au milieu de la plaque, et mettez Offset à 0.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/fem.py" />
<source>this panel's faces have no nodes, as if its thickness differed</source>
<translation>les faces de ce panneau n’ont pas de nœuds, comme si son épaisseur différait</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/fem.py" />
<source>{0} has averaged the bending of its shells away; turn on the solver's Beam Shell Result Output 3D, and solve it again.</source>
<translation>{0} a effacé la flexion de ses coques en la moyennant ; activez Beam Shell Result Output 3D dans le solveur, et résolvez de nouveau.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/fem.py" />
<source>The mesh of {0} is coarse here; refine it.</source>
<translation>Le maillage de {0} est grossier ici ; affinez-le.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/fem.py" />
<source>The mesh of {0} does not cover this panel; mesh all of it.</source>
<translation>Le maillage de {0} ne couvre pas ce panneau ; maillez-le en entier.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/fem.py" />
<source>In {0} it bends out of its plane with {1:n} MPa, which no pressure on it accounts for; the check does not cover that.</source>
<translation>Dans {0}, il fléchit hors de son plan avec {1} MPa, ce qu’aucune pression appliquée n’explique ; la vérification ne couvre pas cela.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/fem.py" />
<source>{0} lets the steel yield; the rules need elastic stresses.</source>
<translation>{0} laisse l’acier se plastifier ; les règles demandent des contraintes élastiques.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/fem.py" />
<source>The stresses of {0} miss a linear distribution by {1:n}, so their envelope is taken.</source>
<translation>Les contraintes de {0} s’écartent de {1} d’une distribution linéaire ; leur enveloppe est donc retenue.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/fem.py" />
<source>The mesh of {0} is too coarse for the load on this panel's edge; refine it there.</source>
<translation>Le maillage de {0} est trop grossier pour la charge sur le bord de ce panneau ; affinez-le à cet endroit.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/forces.py" />
<source>Section forces</source>
<translation>Sollicitations</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/forces.py" />
<source>"{0}" gives forces from x = {1:n} to {2:n} mm, but this panel runs from {3:n} to {4:n} mm; add rows to the table.</source>
<translation>« {0} » donne des efforts de x = {1} à {2} mm, mais ce panneau va de {3} à {4} mm ; ajoutez des lignes au tableau.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/forces.py" />
<source>Row {0} of the forces needs x, and may have N, M, V and combination.</source>
<translation>La ligne {0} des efforts demande x, et peut avoir N, M, V et une combinaison.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/forces.py" />
<source>Row {0} of the forces holds something that is no number.</source>
<translation>La ligne {0} des efforts contient autre chose qu’un nombre.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/forces.py" />
<source>The table of forces is empty; give N, M and V along the girder.</source>
<translation>Le tableau des efforts est vide ; donnez N, M et V le long de la poutre.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/forces.py" />
<source>"{0}" has forces at one place only; give both ends of the girder.</source>
<translation>« {0} » n’a d’efforts qu’en un seul point ; donnez les deux extrémités de la poutre.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/girder.py" />
<source>Section forces give no stresses across the girder; add a load to this panel.</source>
<translation>Les sollicitations ne donnent pas de contraintes en travers de la poutre ; ajoutez une charge à ce panneau.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/girder.py" />
<source>V jumps within this panel,</source>
<translation>V présente un saut dans ce panneau,</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/girder.py" />
<source>From x = {0:n} to {1:n} mm the girder has A = {2:n} mm² and I = {3:n} mm⁴, and the edges lie {4:n} and {5:n} mm above its centroid.</source>
<translation>De x = {0} à {1} mm, la poutre a A = {2} mm² et I = {3} mm⁴, et les bords sont à {4} et {5} mm au-dessus de son centre de gravité.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/girder.py" />
<source>Under "{0}" the greatest forces there are N = {1:n} kN, M = {2:n} kN·m and V = {3:n} kN.</source>
<translation>Sous « {0} », les plus grands efforts y sont N = {1} kN, M = {2} kN·m et V = {3} kN.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/girder.py" />
<source>The model falls into pieces that do not touch, so one table of forces cannot hold for it; find the panels of each girder on its own.</source>
<translation>Le modèle se compose de pièces qui ne se touchent pas ; un seul tableau d’efforts ne peut donc pas valoir pour lui. Recherchez les panneaux de chaque poutre séparément.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/girder.py" />
<source>No plate runs along the girder at x = {0:n} mm.</source>
<translation>Aucune plaque ne court le long de la poutre en x = {0} mm.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/girder.py" />
<source>The model is flat, so it is no girder; type its stresses instead.</source>
<translation>Le modèle est plan, ce n’est donc pas une poutre ; saisissez plutôt ses contraintes.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/girder.py" />
<source>{0} at x = {1:n} mm; add it as a patch load.</source>
<translation>{0:t} en x = {1} mm ; ajoutez-le comme charge concentrée.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/girder.py" />
<source>Under "{0}", {1:n} kN act on outstands {2:n} mm wide.</source>
<translation>Sous « {0} », {1} kN agissent sur des parois en console larges de {2} mm.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/results.py" />
<source>The result of {0} is incomplete; solve it again.</source>
<translation>Le résultat de {0} est incomplet ; résolvez de nouveau.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/results.py" />
<source>The result of {0} has no stresses from CalculiX; run CalculiX.</source>
<translation>Le résultat de {0} n’a pas de contraintes issues de CalculiX ; lancez CalculiX.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/results.py" />
<source>The result of {0} is not static; solve it again.</source>
<translation>Le résultat de {0} n’est pas statique ; résolvez de nouveau.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/results.py" />
<source>Displacement</source>
<translation>Déplacement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/results.py" />
<source>{0} has results of two solvers; delete the older result.</source>
<translation>{0} a des résultats de deux solveurs ; supprimez le plus ancien.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/stresses/results.py" />
<source>{0} has no stress anywhere; check its loads, and solve it.</source>
<translation>{0} n’a de contrainte nulle part ; contrôlez ses charges, et résolvez.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/finder.py" />
<source>at its ends</source>
<translation>à ses extrémités</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/finder.py" />
<source>It overhangs the last panel.</source>
<translation>Elle déborde du dernier panneau.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/finder.py" />
<source>it is too narrow to be a panel</source>
<translation>il est trop étroit pour être un panneau</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/finder.py" />
<source>A transverse stiffener at its end could not be checked.</source>
<translation>Un raidisseur transversal à son extrémité n’a pas pu être vérifié.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/finder.py" />
<source>Cross plate</source>
<translation>Plaque transversale</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/finder.py" />
<source>Web</source>
<translation>Âme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/finder.py" />
<source>Finding panels</source>
<translation>Recherche des panneaux</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/finder.py" />
<source>It cannot be divided into panels: {0}.</source>
<translation>Cette plaque ne peut pas être divisée en panneaux : {0}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/finder.py" />
<source>It lies flat on another plate, and does not count.</source>
<translation>Elle est posée à plat sur une autre plaque, et ne compte pas.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/finder.py" />
<source>It is a rib that no panel counts as its stiffener.</source>
<translation>C’est une nervure qu’aucun panneau ne compte comme raidisseur.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/finder.py" />
<source>It is no flat, thin plate: it is curved, tapered in thickness, or a block.</source>
<translation>Ce n’est pas une plaque plane et mince : elle est courbe, d’épaisseur variable, ou massive.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/junctions.py" />
<source>Finding junctions</source>
<translation>Recherche des jonctions</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/model.py" />
<source>Finding plates</source>
<translation>Recherche des plaques</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/panel.py" />
<source>It is no rectangle; the rectangle around it is checked, which is larger.</source>
<translation>Ce n'est pas un rectangle ; le rectangle qui l'entoure, plus grand, est vérifié.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/panel.py" />
<source>Its small holes are not deducted.</source>
<translation>Ses petits trous ne sont pas déduits.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/panel.py" />
<source>near {0}</source>
<translation>près de {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/panel.py" />
<source>it has an opening {0}</source>
<translation>il a une ouverture {0:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/panel.py" />
<source>it is no rectangle: steel is missing {0}</source>
<translation>ce n’est pas un rectangle : il manque de l’acier {0:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/panel.py" />
<source>{0} along {1} at {2:n} mm</source>
<translation>{0:t} selon {1} à {2} mm</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/panel.py" />
<source>does not run from edge to edge</source>
<translation>ne va pas d’un bord à l’autre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/panel.py" />
<source>runs askew</source>
<translation>est en biais</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/panel.py" />
<source>The rib from {0} {1}, and is left out.</source>
<translation>La nervure de {0} {1:t}, et est ignorée.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/panel.py" />
<source>The rib along {0} at {1:n} mm is no stiffener; it is left out.</source>
<translation>La nervure selon {0} à {1} mm n’est pas un raidisseur ; elle est ignorée.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/panel.py" />
<source>The {0} varies, and this is its weakest section.</source>
<translation>Pièce « {0:t} » : elle varie, et ceci est sa section la plus faible.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/panel.py" />
<source>The cut-outs in the {0} are not deducted.</source>
<translation>Pièce « {0:t} » : ses découpes ne sont pas déduites.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/panel.py" />
<source>The {0} gives way to a stiffer one there.</source>
<translation>Pièce « {0:t} » : elle y cède la place à une plus rigide.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/panel.py" />
<source>it has no steel between its edges</source>
<translation>il n'y a pas d'acier entre ses bords</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/panel.py" />
<source>It is {0:n} to {1:n} mm thick; the least counts.</source>
<translation>Son épaisseur va de {0} à {1} mm ; la plus faible compte.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/picked.py" />
<source>{0} no longer has the picked face; make a new check.</source>
<translation>{0} n'a plus la face choisie ; créez une nouvelle vérification.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/reader.py" />
<source>The part of {0} that lies flat at {1} is left out.</source>
<translation>La partie de {0} posée à plat en {1} est ignorée.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/reader.py" />
<source>the part of {0} at {1} lies outside the panel, or does not touch it; move it onto the plate, or leave it out of the selection</source>
<translation>la partie de {0} en {1} est hors du panneau, ou ne le touche pas ; placez-la sur la plaque, ou retirez-la de la sélection</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/reader.py" />
<source>The part of {0} at {1} is no flat plate, and is left out.</source>
<translation>La partie de {0} en {1} n’est pas une plaque plane, et est ignorée.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/reader.py" />
<source>The plates on its edges are not checked; say under Edges how they hold it.</source>
<translation>Les plaques de ses bords ne sont pas vérifiées ; indiquez sous Bords comment elles le tiennent.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/reader.py" />
<source>it is a bar or a block, not a plate</source>
<translation>c’est une barre ou un bloc, et non une plaque</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/reader.py" />
<source>{0}; a panel is a whole rectangle</source>
<translation>{0:t} ; un panneau est un rectangle entier</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/reader.py" />
<source>two stiffeners stand in one place, along {0} at {1:n} mm; remove one</source>
<translation>deux raidisseurs sont au même endroit, selon {0} à {1} mm ; supprimez-en un</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/reader.py" />
<source>the picked face is not that of a flat, thin plate</source>
<translation>la face choisie n'est pas celle d'une plaque plane et mince</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/reader.py" />
<source>the picked face is only an edge of a wall; pick a large face</source>
<translation>la face choisie n’est que le chant d'une paroi ; choisissez une grande face</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/reader.py" />
<source>it has no flat plate; select a thin solid or a face</source>
<translation>il n’a pas de plaque plane ; sélectionnez un solide mince ou une face</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/reader.py" />
<source>A stiffener's sketch is its closed outline.</source>
<translation>L’esquisse d’un raidisseur est son contour fermé.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/geometry/structures/reader.py" />
<source>{0} is not the outline of one thin-walled stiffener, standing on its lowest edge.</source>
<translation>{0} n’est pas le contour d’un seul raidisseur à parois minces, posé sur son bord inférieur.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/background/worker.py" />
<source>The run was cancelled.</source>
<translation>Le calcul a été interrompu.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/background/worker.py" />
<source>Use Check all to start it again.</source>
<translation>Utilisez Tout vérifier pour le relancer.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/background/worker.py" />
<source>{0} of {1} checks</source>
<translation>{0} vérifications sur {1}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/background/worker.py" />
<source>The model has changed and awaits a recompute.</source>
<translation>Le modèle a changé et attend un recalcul.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/actions.py" />
<source>Case files (*.toml *.json)</source>
<translation>Fichiers de cas (*.toml *.json)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/actions.py" />
<source>Select one object at a time, or the loose edges of one drawing.</source>
<translation>Sélectionnez un seul objet à la fois, ou les arêtes isolées d’un même dessin.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/actions.py" />
<source>Select a solid, a face or a sketch first, then press the button again.</source>
<translation>Sélectionnez d’abord un solide, une face ou une esquisse, puis cliquez de nouveau sur le bouton.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/actions.py" />
<source>Check {0}</source>
<translation>Vérifier : {0:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/actions.py" />
<source>Find panels</source>
<translation>Trouver les panneaux</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/actions.py" />
<source>Edit {0}</source>
<translation>Modifier {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/actions.py" />
<source>New profile sketch</source>
<translation>Nouvelle esquisse de profil</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/actions.py" />
<source>Import case file</source>
<translation>Importer un fichier de cas</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/actions.py" />
<source>Select the one check to export in the model tree.</source>
<translation>Sélectionnez dans l’arborescence la seule vérification à exporter.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/actions.py" />
<source>Export case file</source>
<translation>Exporter un fichier de cas</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/examples.py" />
<source>Tank wall (steel plate)</source>
<translation>Paroi de réservoir (plaque en acier)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/examples.py" />
<source>Girder web (stiffened panel)</source>
<translation>Âme de poutre (panneau raidi)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/examples.py" />
<source>CLT floor (laminate)</source>
<translation>Plancher CLT (stratifié)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/examples.py" />
<source>C purlin (cold-formed section)</source>
<translation>Panne en C (profilé formé à froid)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/examples.py" />
<source>Acoustic deck (sheeting)</source>
<translation>Bac acoustique (tôle nervurée)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/job_actions.py" />
<source>The document has no check yet; select a plate or a profile and make one.</source>
<translation>Le document n’a pas encore de vérification ; sélectionnez une plaque ou un profil et créez-en une.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/job_actions.py" />
<source>Select the one check that is to pass, in the tree or in the table.</source>
<translation>Sélectionnez la seule vérification à satisfaire, dans l’arborescence ou dans le tableau.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/job_actions.py" />
<source>Writing the report</source>
<translation>Écriture de la note de calcul</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/job_actions.py" />
<source>PlateCheck examples</source>
<translation>Exemples de PlateCheck</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>Run</source>
<translation>Lancer</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>Check steel plate</source>
<translation>Vérifier une plaque en acier</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>Check the selected solid, face or closed sketch to EN 1993-1-7</source>
<translation>Vérifier le solide, la face ou l’esquisse fermée sélectionnés selon l’EN 1993-1-7</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>Check stiffened panel</source>
<translation>Vérifier un panneau raidi</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>Check the selected plate, with its stiffeners and flanges, to EN 1993-1-5</source>
<translation>Vérifier la plaque sélectionnée, avec ses raidisseurs et ses semelles, selon l’EN 1993-1-5</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>Check laminate</source>
<translation>Vérifier un stratifié</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>Check the selected solid, face or closed sketch as CLT or another layered plate</source>
<translation>Vérifier le solide, la face ou l’esquisse fermée sélectionnés comme CLT ou autre plaque multicouche</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>Check cold-formed section</source>
<translation>Vérifier un profilé formé à froid</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>Check the selected sketch, outline or solid to EN 1993-1-3</source>
<translation>Vérifier l’esquisse, le contour ou le solide sélectionnés selon l’EN 1993-1-3</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>Check sheeting</source>
<translation>Vérifier une tôle nervurée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>Check the selected sheet, perforated or not, to EN 1993-1-3</source>
<translation>Vérifier la tôle sélectionnée, perforée ou non, selon l’EN 1993-1-3</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>New profile sketch…</source>
<translation>Nouvelle esquisse de profil…</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>Draw a C, Z, U, angle, sigma, hat or trapezoid from its dimensions</source>
<translation>Dessiner un C, un Z, un U, une cornière, un sigma, un oméga ou un trapèze d’après ses cotes</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>Make a check for each panel of the selected girder, box, deck or tank</source>
<translation>Créer une vérification pour chaque panneau de la poutre, du caisson, du platelage ou du réservoir sélectionné</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>Check all</source>
<translation>Tout vérifier</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>Run every check that has changed, colour the whole model, and list the results</source>
<translation>Relancer chaque vérification modifiée, colorer le modèle entier et lister les résultats</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>Make it pass…</source>
<translation>Dimensionner…</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>Find the thinnest stock plate, gauge or layup with which the selected check passes</source>
<translation>Trouver la plaque, la tôle ou la composition du stock la plus mince qui satisfait à la vérification sélectionnée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>Report…</source>
<translation>Note de calcul…</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>Write the calculation of the selected checks, or of the whole document, as HTML or PDF</source>
<translation>Écrire la note de calcul des vérifications sélectionnées, ou de tout le document, en HTML ou en PDF</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>Import case file…</source>
<translation>Importer un fichier de cas…</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>Build a model and its check from a case file</source>
<translation>Construire un modèle et sa vérification à partir d’un fichier de cas</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>Export case file…</source>
<translation>Exporter un fichier de cas…</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>Save the selected check as a case file</source>
<translation>Enregistrer la vérification sélectionnée dans un fichier de cas</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>Build this example in a new document, and check it</source>
<translation>Construire cet exemple dans un nouveau document, et le vérifier</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>Show the report of this example in your browser</source>
<translation>Afficher la note de calcul de cet exemple dans votre navigateur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/commands/registry.py" />
<source>Report: {0}</source>
<translation>Note : {0:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/combinations.py" />
<source>While this table is empty, EN 1990 generates the combinations.</source>
<translation>Tant que ce tableau est vide, les combinaisons sont générées selon l’EN 1990.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/combinations.py" />
<source>A row for each combination, with its factor on each load case</source>
<translation>Une ligne par combinaison, avec son coefficient sur chaque cas de charge</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/combinations.py" />
<source>Add</source>
<translation>Ajouter</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/combinations.py" />
<source>Add a combination of all the load cases</source>
<translation>Ajouter une combinaison de tous les cas de charge</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/combinations.py" />
<source>Start from EN 1990</source>
<translation>Partir de l’EN 1990</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/combinations.py" />
<source>Add the generated ones, to edit them</source>
<translation>Ajouter les combinaisons générées, pour les modifier</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/combinations.py" />
<source>A factor cannot be read: {0}.</source>
<translation>Un coefficient est illisible : {0:t}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/forces_dialog.py" />
<source>Design values, linear between the rows.</source>
<translation>Valeurs de calcul, linéaires entre les lignes.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/forces_dialog.py" />
<source>N is positive in compression, and M where it compresses the top.</source>
<translation>N est positif en compression, et M quand il comprime le haut.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/forces_dialog.py" />
<source>For a jump, give two rows at one x.</source>
<translation>Pour un saut, donnez deux lignes au même x.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/forces_dialog.py" />
<source>Each name is a combination.</source>
<translation>Chaque nom est une combinaison.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/forces_dialog.py" />
<source>Forces along the girder</source>
<translation>Efforts le long de la poutre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/forces_dialog.py" />
<source>Section forces at distances x from the start of the girder</source>
<translation>Les sollicitations aux distances x depuis le début de la poutre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/forces_dialog.py" />
<source>Add an empty row at the end</source>
<translation>Ajouter une ligne vide à la fin</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/forces_dialog.py" />
<source>Paste</source>
<translation>Coller</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/forces_dialog.py" />
<source>Replace the rows by those copied from a spreadsheet</source>
<translation>Remplacer les lignes par celles copiées d’un tableur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/forces_dialog.py" />
<source>Copy the columns x, N, M and V, and perhaps a name, first.</source>
<translation>Copiez d’abord les colonnes x, N, M et V, et éventuellement un nom.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/forces_dialog.py" />
<source>Row {0}: {1}.</source>
<translation>Ligne {0} : {1:t}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layer_table.py" />
<source>Own, orthotropic</source>
<translation>Personnalisé, orthotrope</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layer_table.py" />
<source>Own, isotropic</source>
<translation>Personnalisé, isotrope</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layer_table.py" />
<source>Own, by matrix</source>
<translation>Personnalisé, par matrice</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layer_table.py" />
<source>From the top: thickness t, angle β of the grain from x, and material</source>
<translation>Depuis le haut : épaisseur t, angle β du fil par rapport à x, et matériau</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layup_dialog.py" />
<source>Layup: {0}</source>
<translation>Composition : {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layup_dialog.py" />
<source>Replace the layers by those of a stored layup</source>
<translation>Remplacer les couches par celles d’une composition enregistrée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layup_dialog.py" />
<source>Values go to all layers of that material</source>
<translation>Appliquer à toutes les couches du matériau</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layup_dialog.py" />
<source>Otherwise an edit changes only its own layer</source>
<translation>Sinon, une modification ne vaut que pour sa propre couche</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layup_dialog.py" />
<source>Rows of thickness, angle and material, or columns with headings</source>
<translation>Des lignes d’épaisseur, angle et matériau, ou des colonnes avec en-têtes</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layup_dialog.py" />
<source>Import CSV…</source>
<translation>Importer un CSV…</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layup_dialog.py" />
<source>The same table, from a file</source>
<translation>Le même tableau, depuis un fichier</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layup_dialog.py" />
<source>Save layup…</source>
<translation>Enregistrer la composition…</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layup_dialog.py" />
<source>Keep this layup in your own library</source>
<translation>Garder cette composition dans votre bibliothèque</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layup_dialog.py" />
<source>Save material…</source>
<translation>Enregistrer le matériau…</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layup_dialog.py" />
<source>That of the current layer, to your own library</source>
<translation>Celui de la couche courante, dans votre bibliothèque</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layup_dialog.py" />
<source>Add layer</source>
<translation>Ajouter une couche</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layup_dialog.py" />
<source>Below the current one, turned by 90°</source>
<translation>Sous la couche courante, tournée de 90°</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layup_dialog.py" />
<source>Remove layer</source>
<translation>Supprimer la couche</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layup_dialog.py" />
<source>Delete the current layer</source>
<translation>Supprimer la couche courante</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layup_dialog.py" />
<source>Moduli and strengths in MPa, density in kg/m³</source>
<translation>Modules et résistances en MPa, masse volumique en kg/m³</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layup_dialog.py" />
<source>From the library…</source>
<translation>Depuis la bibliothèque…</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layup_dialog.py" />
<source>Thickness {0}, weight {1}</source>
<translation>Épaisseur {0}, poids {1:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layup_dialog.py" />
<source>Import layers</source>
<translation>Importer des couches</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layup_dialog.py" />
<source>Tables (*.csv *.txt *.tsv)</source>
<translation>Tableaux (*.csv *.txt *.tsv)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layup_dialog.py" />
<source>Name in your library:</source>
<translation>Nom dans votre bibliothèque :</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layup_dialog.py" />
<source>Save layup</source>
<translation>Enregistrer la composition</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/layup_dialog.py" />
<source>Save material</source>
<translation>Enregistrer le matériau</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/profile_dialog.py" />
<source>The kind of profile to draw</source>
<translation>Le type de profil à dessiner</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/profile_dialog.py" />
<source>It becomes a named constraint of the sketch, which you can change later</source>
<translation>Elle devient une contrainte nommée de l’esquisse, modifiable par la suite</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/profile_dialog.py" />
<source>Dimensions are those of the centre line.</source>
<translation>Les cotes sont celles de la ligne moyenne.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/rows_dialog.py" />
<source>Remove</source>
<translation>Supprimer</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/rows_dialog.py" />
<source>Remove the selected rows</source>
<translation>Supprimer les lignes sélectionnées</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/tables_dialog.py" />
<source>Quantity</source>
<translation>Grandeur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/tables_dialog.py" />
<source>All combinations</source>
<translation>Toutes les combinaisons</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/tables_dialog.py" />
<source>All layers</source>
<translation>Toutes les couches</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/tables_dialog.py" />
<source>Chooses the values that are listed</source>
<translation>Choisit les valeurs listées</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/tables_dialog.py" />
<source>Smaller values are left out of the list</source>
<translation>Les valeurs plus petites sont omises de la liste</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/tables_dialog.py" />
<source>at least</source>
<translation>au moins</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/tables_dialog.py" />
<source>{0:n} points</source>
<translation>{0} points</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/tables_dialog.py" />
<source>Tables: {0}</source>
<translation>Tableaux : {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/dialogs/tables_dialog.py" />
<source>Values at all points</source>
<translation>Valeurs en tous les points</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/item_list.py" />
<source>Select edges, points or a sketch in the 3D view (Ctrl adds more), then press Use selection.</source>
<translation>Sélectionnez des arêtes, des points ou une esquisse dans la vue 3D (Ctrl pour en ajouter), puis cliquez sur Sélection.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/item_list.py" />
<source>Choose one here, and edit it below</source>
<translation>Choisissez un élément ici, et modifiez-le ci-dessous</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/item_list.py" />
<source>Delete the one chosen in the list</source>
<translation>Supprimer l’élément choisi dans la liste</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/item_list.py" />
<source>Use selection</source>
<translation>Sélection</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/item_list.py" />
<source>Add one, on what is selected in the 3D view if anything is</source>
<translation>Ajouter un élément, sur ce qui est sélectionné dans la vue 3D le cas échéant</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/item_list.py" />
<source>{item} (not confirmed)</source>
<translation>{item} (à confirmer)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/loads_page.py" />
<source>Factored</source>
<translation>Pondérée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/loads_page.py" />
<source>Combinations…</source>
<translation>Combinaisons…</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/loads_page.py" />
<source>List your own combinations</source>
<translation>Lister vos propres combinaisons</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/panel_pages.py" />
<source>For a section of your own, select its sketch and press Use selection.</source>
<translation>Pour une section personnalisée, sélectionnez son esquisse et cliquez sur Sélection.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/panel_pages.py" />
<source>The panel cannot be read.</source>
<translation>Le panneau ne peut pas être lu.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/panel_pages.py" />
<source>{0:n} stiffener</source>
<translation>{0} raidisseur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/panel_pages.py" />
<source>{0:n} stiffeners</source>
<translation>{0} raidisseurs</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/panel_pages.py" />
<source>no stiffener</source>
<translation>aucun raidisseur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/panel_pages.py" />
<source>no stiffeners</source>
<translation>aucun raidisseur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/panel_pages.py" />
<source>{0}, along {1} at {2}</source>
<translation>{0:t}, selon {1} ; position : {2:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/panel_pages.py" />
<source>Read: {0}.</source>
<translation>Lu : {0:t}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/panel_pages.py" />
<source>Added here:</source>
<translation>Ajoutés ici :</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/panel_pages.py" />
<source>, flanges</source>
<translation>, semelles</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/panel_pages.py" />
<source>Read: {0} × {1}, {2}{3}.</source>
<translation>Lu : {0} × {1}, {2:t}{3:t}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/panel_pages.py" />
<source>the middle</source>
<translation>au milieu</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/plate_pages.py" />
<source>The plate cannot be read.</source>
<translation>La plaque ne peut pas être lue.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/plate_pages.py" />
<source>{0} thick</source>
<translation>épaisseur {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/plate_pages.py" />
<source>no thickness</source>
<translation>sans épaisseur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/plate_pages.py" />
<source>Read: {0}, {1}, {2} hole.</source>
<translation>Lu : {0}, {1:t}, {2} trou.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/plate_pages.py" />
<source>Read: {0}, {1}, {2} holes.</source>
<translation>Lu : {0}, {1:t}, {2} trous.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/plate_pages.py" />
<source>Read: {0}, {1}, no hole.</source>
<translation>Lu : {0}, {1:t}, aucun trou.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/plate_pages.py" />
<source>Read: {0}, {1}, no holes.</source>
<translation>Lu : {0}, {1:t}, aucun trou.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/plate_pages.py" />
<source>Several plates can share one layup</source>
<translation>Plusieurs plaques peuvent partager une même composition</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/plate_pages.py" />
<source>Edit layup…</source>
<translation>Modifier…</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/plate_pages.py" />
<source>Edit the layers and options of this layup</source>
<translation>Modifier les couches et les options de cette composition</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/plate_pages.py" />
<source>Copy layup</source>
<translation>Dupliquer</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/plate_pages.py" />
<source>Give this plate one of its own</source>
<translation>Donner à cette plaque sa propre composition</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/plate_pages.py" />
<source>Within a region, each force is replaced by its mean across the region.</source>
<translation>Dans une région, chaque effort est remplacé par sa moyenne sur la largeur de la région.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/plate_pages.py" />
<source>Keep it to the width over which the plate can share out a peak.</source>
<translation>Limitez-la à la largeur sur laquelle la plaque peut répartir un pic.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/plate_pages.py" />
<source>Averaging regions</source>
<translation>Régions de lissage</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/profile_pages.py" />
<source>Each wall with its role, notional flat width and thickness</source>
<translation>Chaque paroi avec son rôle, sa largeur plane de référence et son épaisseur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/profile_pages.py" />
<source>Reset walls</source>
<translation>Réinitialiser les parois</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/profile_pages.py" />
<source>Go back to what was recognised</source>
<translation>Revenir à ce qui a été reconnu</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/profile_pages.py" />
<source>The role of this wall; the first is as recognised</source>
<translation>Le rôle de cette paroi ; le premier est celui qui a été reconnu</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/pages/profile_pages.py" />
<source>{0} (set)</source>
<translation>{0:t} (imposé)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/picture.py" />
<source>Deformed</source>
<translation>Déformée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/picture.py" />
<source>Reactions</source>
<translation>Réactions</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/picture.py" />
<source>What the colours show</source>
<translation>Ce que montrent les couleurs</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/picture.py" />
<source>Which combination they show</source>
<translation>La combinaison que montrent les couleurs</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/picture.py" />
<source>Which layer they show</source>
<translation>La couche que montrent les couleurs</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/picture.py" />
<source>Draw the deformed shape, exaggerated</source>
<translation>Dessiner la déformée, amplifiée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/picture.py" />
<source>Draw the ultimate reactions of the supports</source>
<translation>Dessiner les réactions d’appui à l’ELU</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/picture.py" />
<source>Draw the supports, loads and labels that were understood</source>
<translation>Dessiner les appuis, les charges et les étiquettes tels qu’ils ont été compris</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/picture.py" />
<source>Stale</source>
<translation>Périmé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/preference_page.py" />
<source>General</source>
<translation>Général</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/scene/colour_map.py" />
<source>{title} at {place}</source>
<translation>{title} en {place}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/scene/glyphs/profile_glyphs.py" />
<source>gross axis</source>
<translation>axe brut</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/scene/glyphs/profile_glyphs.py" />
<source>effective axis</source>
<translation>axe efficace</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/scene/legend.py" />
<source>over 1: fails</source>
<translation>&gt; 1 : non satisfait</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/scene/stage.py" />
<source> Grey has no verdict.</source>
<translation> Le gris n’a pas de verdict.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/scene/stage.py" />
<source>Part of the model</source>
<translation>Partie du modèle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/scene/stage.py" />
<source>Whole model</source>
<translation>Modèle entier</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/scene/structure_plan.py" />
<source>x = 0, top</source>
<translation>x = 0, haut</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/tasks/check_panel.py" />
<source>Confirm loads and supports</source>
<translation>Confirmer charges et appuis</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/tasks/check_panel.py" />
<source>Accept the loads and supports that PlateCheck supplied as those of your job</source>
<translation>Accepter pour votre projet les charges et les appuis proposés par PlateCheck</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/tasks/check_panel.py" />
<source>Results</source>
<translation>Résultats</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/tasks/check_panel.py" />
<source>Checking…</source>
<translation>Vérification en cours…</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/tasks/check_panel.py" />
<source>{0} warnings: see Results.</source>
<translation>{0} avertissements : voir Résultats.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/tasks/check_panel.py" />
<source>{0} warning: see Results.</source>
<translation>{0} avertissement : voir Résultats.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/tasks/found_list.py" />
<source>, with {0}</source>
<translation>, avec {0:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/tasks/found_list.py" />
<source>{0:n} env.</source>
<translation>{0} env.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/tasks/found_list.py" />
<source>Misfit</source>
<translation>Écart</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/tasks/found_list.py" />
<source>Of the FEM stresses; env. marks where their envelope counts</source>
<translation>Des contraintes MEF ; env. signale que leur enveloppe est retenue</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/tasks/results_page.py" />
<source>Symbols</source>
<translation>Symboles</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/tasks/results_page.py" />
<source>Show</source>
<translation>Afficher</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/tasks/results_page.py" />
<source>Under</source>
<translation>Sous</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/tasks/results_page.py" />
<source>Animate</source>
<translation>Animer</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/tasks/results_page.py" />
<source>Swing the deformed shape to and fro</source>
<translation>Faire osciller la déformée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/tasks/results_page.py" />
<source>Tables…</source>
<translation>Tableaux…</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/tasks/results_page.py" />
<source>All tables, in a window of their own</source>
<translation>Tous les tableaux, dans une fenêtre à part</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/tasks/structure_panel.py" />
<source>Choose panels in the list; Shift and Ctrl add more, and Ctrl+A takes all.</source>
<translation>Choisissez des panneaux dans la liste ; Maj et Ctrl en ajoutent, et Ctrl+A les prend tous.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/tasks/structure_panel.py" />
<source>Forces…</source>
<translation>Efforts…</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/tasks/structure_panel.py" />
<source>Type or paste N, M and V along the girder</source>
<translation>Saisir ou coller N, M et V le long de la poutre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/tasks/structure_panel.py" />
<source>They replace the loads of the other chosen panels</source>
<translation>Elles remplacent les charges des autres panneaux choisis</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/tasks/structure_panel.py" />
<source>Give these to all chosen</source>
<translation>Appliquer à tous les panneaux choisis</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/tasks/structure_panel.py" />
<source>{0:n} chosen; edits go to all.</source>
<translation>{0} choisis ; les modifications valent pour tous.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/tasks/structure_panel.py" />
<source>Shown: {0}.</source>
<translation>Affiché : {0}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/checks_dock.py" />
<source>All verdicts</source>
<translation>Tous les verdicts</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/checks_dock.py" />
<source>Not passed</source>
<translation>Toutes sauf les satisfaites</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/checks_dock.py" />
<source>Passed</source>
<translation>Satisfaites</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/checks_dock.py" />
<source>PlateCheck results</source>
<translation>Résultats de PlateCheck</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/checks_dock.py" />
<source>Show only the checks with this in their name</source>
<translation>N’afficher que les vérifications dont le nom contient ceci</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/checks_dock.py" />
<source>Show only the checks with this verdict</source>
<translation>N’afficher que les vérifications ayant ce verdict</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/checks_dock.py" />
<source>Show only the checks of this kind</source>
<translation>N’afficher que les vérifications de ce type</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/checks_dock.py" />
<source>Show only the checks that this one governs</source>
<translation>N’afficher que les vérifications où cette combinaison est déterminante</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/checks_dock.py" />
<source>All kinds</source>
<translation>Tous les types</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/checks_dock.py" />
<source>The filters hide {0}.</source>
<translation>Les filtres en masquent {0}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/preferences_form.py" />
<source>National choices go to each new check that a command makes.</source>
<translation>Les choix nationaux s’appliquent à chaque nouvelle vérification créée par une commande.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/preferences_form.py" />
<source>Existing checks, case files and scripts keep their own.</source>
<translation>Les vérifications existantes, les fichiers de cas et les scripts gardent les leurs.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/preferences_form.py" />
<source>Recommended</source>
<translation>Recommandé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/preferences_form.py" />
<source>Set the national choices to those that the Eurocodes recommend</source>
<translation>Donner aux choix nationaux les valeurs que recommandent les Eurocodes</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/report_dialog.py" />
<source>The whole document ({0:n})</source>
<translation>Tout le document ({0})</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/report_dialog.py" />
<source>The selection ({0:n})</source>
<translation>La sélection ({0})</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/report_dialog.py" />
<source>Open</source>
<translation>Ouvrir</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/report_dialog.py" />
<source>Open it when it is saved</source>
<translation>L’ouvrir après l’enregistrement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/report_dialog.py" />
<source>In your usual browser or viewer</source>
<translation>Dans votre navigateur ou votre lecteur habituel</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/report_dialog.py" />
<source>Save HTML…</source>
<translation>Enregistrer en HTML…</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/report_dialog.py" />
<source>One file that any browser shows</source>
<translation>Un seul fichier, lisible par tout navigateur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/report_dialog.py" />
<source>Save PDF…</source>
<translation>Enregistrer en PDF…</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/report_dialog.py" />
<source>One file with numbered A4 pages</source>
<translation>Un seul fichier, en pages A4 numérotées</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/report_dialog.py" />
<source>Cancel</source>
<translation>Annuler</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/report_dialog.py" />
<source>Close without a report</source>
<translation>Fermer sans note de calcul</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/report_dialog.py" />
<source>Project header</source>
<translation>Cartouche du projet</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/report_dialog.py" />
<source>Printed on the first page of the report</source>
<translation>Imprimé sur la première page de la note</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/report_dialog.py" />
<source>Contents</source>
<translation>Sommaire</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/report_dialog.py" />
<source>Checks</source>
<translation>Vérifications</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/report_dialog.py" />
<source>Which checks the report covers</source>
<translation>Les vérifications que couvre la note</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/report_dialog.py" />
<source>Units</source>
<translation>Unités</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/report_dialog.py" />
<source>The units of inputs and results</source>
<translation>Les unités des données et des résultats</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/report_dialog.py" />
<source>Your own names and texts stay as they are</source>
<translation>Vos propres noms et textes restent tels quels</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/report_dialog.py" />
<source>Language</source>
<translation>Langue</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/report_dialog.py" />
<source>Untick to leave this section out of the report</source>
<translation>Décochez pour omettre cette partie de la note</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/report_dialog.py" />
<source>Verdicts and warnings are always included.</source>
<translation>Les verdicts et les avertissements sont toujours inclus.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/report_dialog.py" />
<source>Reading the results</source>
<translation>Lecture des résultats</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/report_pdf.py" />
<source>Laying out the pages</source>
<translation>Mise en pages</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/report_pdf.py" />
<source>Page {page} of {count}</source>
<translation>Page {page} sur {count}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/report_pdf.py" />
<source>Page {0} of {1:n}</source>
<translation>Page {0} sur {1}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/stock_dialog.py" />
<source>Nothing in this stock passes.</source>
<translation>Rien dans ce stock ne satisfait à la vérification.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/stock_dialog.py" />
<source>Make it pass: {0}</source>
<translation>Dimensionner : {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/stock_dialog.py" />
<source>The model: {0}</source>
<translation>Le modèle : {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/stock_dialog.py" />
<source>The check alone; the model stays as it is</source>
<translation>La vérification seule ; le modèle reste tel quel</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/stock_dialog.py" />
<source>Apply</source>
<translation>Appliquer</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/stock_dialog.py" />
<source>Write it back, as one step of undo</source>
<translation>Reporter le résultat, en une seule étape annulable</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/stock_dialog.py" />
<source>Leave everything as it is</source>
<translation>Tout laisser en l’état</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/stock_dialog.py" />
<source>Stock</source>
<translation>Stock</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/stock_dialog.py" />
<source>The series of thicknesses or layups that is tried</source>
<translation>La série d’épaisseurs ou de compositions essayée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/stock_dialog.py" />
<source>Write to</source>
<translation>Reporter dans</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/stock_dialog.py" />
<source>What Apply changes: a dimension of the model, or the check</source>
<translation>Ce que modifie Appliquer : une cote du modèle, ou la vérification</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/stock_dialog.py" />
<source>Trials</source>
<translation>Essais</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/stock_dialog.py" />
<source>The thinnest that passes is {0}, with a utilisation of {1}.</source>
<translation>Le plus mince qui convient est {0}, avec un taux de travail de {1}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/stock_dialog.py" />
<source>It is now {0}.</source>
<translation>La valeur actuelle est {0}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/stock_dialog.py" />
<source>Without its coating, {0} is written.</source>
<translation>Sans son revêtement, {0} est reporté.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/stock_dialog.py" />
<source>The stresses that you typed are kept, although a thinner plate raises them.</source>
<translation>Les contraintes que vous avez saisies sont conservées, bien qu’une plaque plus mince les augmente.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/stock_dialog.py" />
<source>This holds for the {0} other checks with this thickness too.</source>
<translation>Cela vaut aussi pour les {0} autres vérifications de cette épaisseur.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/stock_dialog.py" />
<source>Add any corrosion allowance yourself.</source>
<translation>Ajoutez vous-même toute surépaisseur de corrosion.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/stock_dialog.py" />
<source>Make it pass</source>
<translation>Dimensionner</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/stock_dialog.py" />
<source>No dimension changes the thickness and nothing else, so only the check was changed.</source>
<translation>Aucune cote ne modifie l’épaisseur seule ; seule la vérification a donc été modifiée.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/whole_job/stock_dialog.py" />
<source>Change the model yourself.</source>
<translation>Modifiez vous-même le modèle.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/widgets/charts.py" />
<source>Which drawing of the result is shown below</source>
<translation>Le dessin du résultat affiché ci-dessous</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/widgets/charts.py" />
<source>Stress through the thickness</source>
<translation>Contrainte dans l’épaisseur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/widgets/file_choice.py" />
<source>Save as</source>
<translation>Enregistrer sous</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/widgets/plots.py" />
<source>Click a point of the plate.</source>
<translation>Cliquez sur un point de la plaque.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/widgets/plots.py" />
<source>{0} [{1}] at {2}</source>
<translation>{0:t} [{1}] en {2}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/widgets/progress.py" />
<source>Cancel run</source>
<translation>Interrompre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/widgets/progress.py" />
<source>Stop the analysis; the result stays stale</source>
<translation>Arrêter l’analyse ; le résultat reste périmé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/widgets/quantity_field.py" />
<source>Enter an expression (=)</source>
<translation>Saisir une expression (=)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/widgets/table_view.py" />
<source>CSV with decimal points and commas (*.csv)</source>
<translation>CSV avec points décimaux et virgules (*.csv)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/widgets/table_view.py" />
<source>CSV with decimal commas and semicolons (*.csv)</source>
<translation>CSV avec virgules décimales et points-virgules (*.csv)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/widgets/table_view.py" />
<source>Write spreadsheet</source>
<translation>Écrire une feuille de calcul</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/widgets/table_view.py" />
<source>Copy</source>
<translation>Copier</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/widgets/table_view.py" />
<source>Copy the table; Ctrl+C copies the selected rows</source>
<translation>Copier le tableau ; Ctrl+C copie les lignes sélectionnées</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/widgets/table_view.py" />
<source>Save the table for Excel or LibreOffice</source>
<translation>Enregistrer le tableau pour Excel ou LibreOffice</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/widgets/table_view.py" />
<source>Spreadsheet</source>
<translation>Feuille de calcul</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/widgets/table_view.py" />
<source>Write the table to a new spreadsheet</source>
<translation>Écrire le tableau dans une nouvelle feuille de calcul</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/widgets/typed_numbers.py" />
<source>another kind of quantity</source>
<translation>un autre type de grandeur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/workbench.py" />
<source>Structural checks of plates and profiles</source>
<translation>Vérifications de plaques et de profilés de structure</translation>
</message>
<message>
<location filename="../../freecad_platecheck/gui/workbench.py" />
<source>Examples</source>
<translation>Exemples</translation>
</message>
<message>
<location filename="../../freecad_platecheck/jobs/batch.py" />
<source>The file holds several cases; pass each alone.</source>
<translation>Le fichier contient plusieurs cas ; passez-les un par un.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/jobs/job.py" />
<source>Rebates or engraving that were left out may take {0:n} of the resistance, which is more than the reserve; choose a thicker plate.</source>
<translation>Les feuillures ou gravures négligées peuvent ôter {0} de la résistance, soit plus que la réserve ; choisissez une plaque plus épaisse.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/jobs/job.py" />
<source>PlateCheck failed ({0}); please report this with the case file.</source>
<translation>PlateCheck a échoué ({0:t}) ; merci de le signaler en joignant le fichier de cas.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/jobs/pool.py" />
<source>Waiting</source>
<translation>En attente</translation>
</message>
<message>
<location filename="../../freecad_platecheck/jobs/pool.py" />
<source>its process ended, perhaps for lack of memory</source>
<translation>son processus s’est arrêté, peut-être faute de mémoire</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/layup_html.py" />
<source>Bending D&lt;sub&gt;11&lt;/sub&gt; to D&lt;sub&gt;33&lt;/sub&gt; [kN·m]</source>
<translation>Flexion D&lt;sub&gt;11&lt;/sub&gt; à D&lt;sub&gt;33&lt;/sub&gt; [kN·m]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/layup_html.py" />
<source>Shear D&lt;sub&gt;44&lt;/sub&gt; to D&lt;sub&gt;55&lt;/sub&gt; [kN/m], before its lower bound</source>
<translation>Cisaillement D&lt;sub&gt;44&lt;/sub&gt; à D&lt;sub&gt;55&lt;/sub&gt; [kN/m], avant sa borne inférieure</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/layup_html.py" />
<source>Membrane D&lt;sub&gt;66&lt;/sub&gt; to D&lt;sub&gt;88&lt;/sub&gt; [kN/m]</source>
<translation>Membrane D&lt;sub&gt;66&lt;/sub&gt; à D&lt;sub&gt;88&lt;/sub&gt; [kN/m]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/layup_html.py" />
<source>Coupling D&lt;sub&gt;16&lt;/sub&gt; to D&lt;sub&gt;38&lt;/sub&gt; [kN]</source>
<translation>Couplage D&lt;sub&gt;16&lt;/sub&gt; à D&lt;sub&gt;38&lt;/sub&gt; [kN]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/layup_html.py" />
<source>Layer {0} in the plate's axes [MPa]</source>
<translation>Couche {0} dans les axes de la plaque [MPa]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/reaction_tables.py" />
<source>Uplift</source>
<translation>Soulèvement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/reaction_tables.py" />
<source>Local uplift</source>
<translation>Soulèvement local</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/reaction_tables.py" />
<source>{least} to {greatest}</source>
<translation>{least} à {greatest}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/reaction_tables.py" />
<source>{force} in the plane</source>
<translation>{force} dans le plan</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/reaction_tables.py" />
<source>In the plane [{0}]</source>
<translation>Dans le plan [{0}]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/reaction_tables.py" />
<source>Greatest [{0}]</source>
<translation>Maximum [{0}]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/reaction_tables.py" />
<source>Least [{0}]</source>
<translation>Minimum [{0}]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/reaction_tables.py" />
<source>Support reactions, ultimate</source>
<translation>Réactions d’appui, ELU</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/reaction_tables.py" />
<source>Support reactions by combination</source>
<translation>Réactions d’appui par combinaison</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/reaction_tables.py" />
<source>Greatest [N/mm]</source>
<translation>Maximum [N/mm]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/reaction_tables.py" />
<source>Least [N/mm]</source>
<translation>Minimum [N/mm]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/reaction_tables.py" />
<source>Support reactions along their lines</source>
<translation>Réactions le long des appuis</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/reaction_tables.py" />
<source>Greatest reaction along {name}</source>
<translation>Réaction maximale le long de {name}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/reaction_tables.py" />
<source>Least reaction along {name}</source>
<translation>Réaction minimale le long de {name}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/result_html.py" />
<source>from memory</source>
<translation>de mémoire</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/result_html.py" />
<source>at {0} mm</source>
<translation>en {0} mm</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/result_html.py" />
<source>Rules written from memory: {clauses}</source>
<translation>Règles écrites de mémoire : {clauses}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/result_html.py" />
<source>Assumptions</source>
<translation>Hypothèses</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>Pass</source>
<translation>Satisfait</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>Fail</source>
<translation>Non satisfait</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>Out of scope</source>
<translation>Hors domaine</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>Error</source>
<translation>Erreur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>Provisional pass</source>
<translation>Satisfait, provisoire</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>Provisional fail</source>
<translation>Non satisfait, provisoire</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>Incomplete</source>
<translation>Incomplet</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>Supplied by PlateCheck, and not confirmed: {names}.</source>
<translation>Proposés par PlateCheck, et non confirmés : {names}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>Not checked: {modes}.</source>
<translation>Non vérifié : {modes}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>{count} passed</source>
<translation>{count} satisfaite(s)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>{count} failed</source>
<translation>{count} non satisfaite(s)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>{count} passed provisionally</source>
<translation>{count} satisfaite(s) à titre provisoire</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>{count} failed provisionally</source>
<translation>{count} non satisfaite(s) à titre provisoire</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>{count} out of scope</source>
<translation>{count} hors domaine</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>{count} in error</source>
<translation>{count} en erreur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>{count} stale</source>
<translation>{count} périmée(s)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>{count} checks: {parts}</source>
<translation>{count} vérifications : {parts}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>1 check: {parts}</source>
<translation>1 vérification : {parts}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>{verdict}: utilisation {ratio}, {cause}</source>
<translation>{verdict} : taux de travail {ratio}, {cause}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>Verification</source>
<translation>Critère</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>Demand</source>
<translation>Sollicitation</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>Limit</source>
<translation>Limite</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>Unit</source>
<translation>Unité</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>Clause</source>
<translation>Article</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>Verifications</source>
<translation>Critères</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>Checked</source>
<translation>Vérifié</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>Does not apply</source>
<translation>Sans objet</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>Ways to fail</source>
<translation>Modes de ruine</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>Way to fail</source>
<translation>Mode de ruine</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>State</source>
<translation>État</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>Reason</source>
<translation>Motif</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>Case: {0}</source>
<translation>Cas : {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>Demand / resistance</source>
<translation>Sollicitation / résistance</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>Reaction at {0}: {1}</source>
<translation>Réaction à {0} : {1}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>Probe {0}: {1}</source>
<translation>Sonde {0} : {1}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>Warning: {0}</source>
<translation>Avertissement : {0:t}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/presentation/summary.py" />
<source>Rules written from memory: {0}</source>
<translation>Règles écrites de mémoire : {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/calculation.py" />
<source>Calculation</source>
<translation>Calcul</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/calculation.py" />
<source>Combination: {name}.</source>
<translation>Combinaison : {name}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/calculation.py" />
<source>Worst at {place}.</source>
<translation>Point le plus défavorable : {place}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/calculation.py" />
<source>Verification: {title}</source>
<translation>Vérification : {title}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/check_pages.py" />
<source>Unnamed case</source>
<translation>Cas sans nom</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/check_pages.py" />
<source>The greatest utilisation is {ratio}: {title} ({clause}).</source>
<translation>Le taux de travail maximal est de {ratio} : {title} ({clause}).</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/check_pages.py" />
<source>Nothing was verified.</source>
<translation>Rien n’a été vérifié.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/check_pages.py" />
<source>This is not a pass; the numbers below verify nothing.</source>
<translation>Ce résultat ne vaut pas justification ; les valeurs ci-dessous ne vérifient rien.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/check_pages.py" />
<source>It is also outside the scope of some rules.</source>
<translation>Le cas sort aussi du domaine de certaines règles.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/check_pages.py" />
<source>Warnings</source>
<translation>Avertissements</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/check_pages.py" />
<source>{mark} These rules are from memory; compare them with their source: {clauses}.</source>
<translation>{mark} Ces règles sont écrites de mémoire ; comparez-les à leur source : {clauses}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/check_pages.py" />
<source>layer {number}</source>
<translation>couche {number}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/check_pages.py" />
<source>Probe at {place}</source>
<translation>Sonde en {place}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/check_pages.py" />
<source>Value</source>
<translation>Valeur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/check_pages.py" />
<source>A reaction is positive against the load; a negative one is uplift.</source>
<translation>Une réaction est positive à l’opposé de la charge ; négative, c’est un soulèvement.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>edition of part 1-7</source>
<translation>édition de la partie 1-7</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>plate theory</source>
<translation>théorie des plaques</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>greatest deflection allowed</source>
<translation>flèche maximale admise</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>least frequency allowed</source>
<translation>fréquence minimale admise</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>layers act together</source>
<translation>couches solidaires</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>board edges are glued</source>
<translation>chants des planches collés</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>reference plane below the mid-plane</source>
<translation>plan de référence sous le plan moyen</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>n of length / n</source>
<translation>n de longueur / n</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>deflection limit, n of span / n</source>
<translation>limite de flèche, n de portée / n</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>imposed loads span by span</source>
<translation>charges d’exploitation travée par travée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>duration of loads without a category</source>
<translation>durée des charges sans catégorie</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>nominal thickness</source>
<translation>épaisseur nominale</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>minus tolerance</source>
<translation>tolérance en moins</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>walls below yield, by EN 1993-1-5</source>
<translation>parois sous la limite d’élasticité, selon l’EN 1993-1-5</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>held against sway and twist</source>
<translation>maintenue latéralement et en torsion</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>buckling curves, by EN 1993-1-5</source>
<translation>courbes de voilement, selon l’EN 1993-1-5</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>torsion of closed stiffeners counts</source>
<translation>torsion des raidisseurs fermés prise en compte</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>buckling length about y</source>
<translation>longueur de flambement autour de y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>buckling length about z</source>
<translation>longueur de flambement autour de z</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>buckling length in torsion</source>
<translation>longueur de flambement par torsion</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>slope after yield</source>
<translation>pente après plastification</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>deflection that ends a plastic analysis</source>
<translation>flèche qui termine une analyse plastique</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>detail category</source>
<translation>catégorie de détail</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>moment diagram</source>
<translation>diagramme des moments</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>yes</source>
<translation>oui</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>no</source>
<translation>non</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>Settings</source>
<translation>Paramètres</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>design value</source>
<translation>valeur de calcul</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>by category</source>
<translation>selon la catégorie</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>Load cases</source>
<translation>Cas de charge</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>Combinations, as given</source>
<translation>Combinaisons données</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>National annex</source>
<translation>Annexe nationale</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>Expression of EN 1990</source>
<translation>Expression de l’EN 1990</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>Further choices</source>
<translation>Autres choix</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/compose.py" />
<source>Date, signature</source>
<translation>Date, signature</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/compose.py" />
<source>Structural calculation</source>
<translation>Note de calcul</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/compose.py" />
<source>Summary</source>
<translation>Synthèse</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/compose.py" />
<source>No check covers these parts of the model</source>
<translation>Aucune vérification ne couvre ces parties du modèle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/compose.py" />
<source>A verification passes when demand over limit is at most 1. Out of scope is never a pass. Numbers within formulas are in N, mm, MPa and degrees, and are rounded only for print. Each verification is shown where, and under the combination in which, it is worst.</source>
<translation>Un critère est satisfait quand la sollicitation divisée par la limite ne dépasse pas 1. Hors domaine ne vaut jamais satisfait. Dans les formules, les valeurs sont en N, mm, MPa et degrés, et ne sont arrondies que pour l’impression. Chaque critère est présenté au point et dans la combinaison les plus défavorables.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/compose.py" />
<source>Calculated with PlateCheck {version}. Whoever signs this calculation answers for its inputs and its results.</source>
<translation>Calculé avec PlateCheck {version}. Le signataire de cette note répond de ses données et de ses résultats.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/compose.py" />
<source>A language model translated these texts from English, and nobody has reviewed them. In doubt, write the report in English. Names of combinations are not translated.</source>
<translation>Un modèle de langage a traduit ces textes de l’anglais, et personne ne les a relus. En cas de doute, produisez la note en anglais. Les noms des combinaisons ne sont pas traduits.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/compose.py" />
<source>Left out of this report: {titles}.</source>
<translation>Omis dans cette note : {titles}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/compose.py" />
<source>Basis</source>
<translation>Bases</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/compose.py" />
<source>Figure {number}.</source>
<translation>Figure {number}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/figures/colour_maps.py" />
<source>over 1</source>
<translation>plus de 1</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/figures/colour_maps.py" />
<source>no verdict</source>
<translation>sans verdict</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/figures/colour_maps.py" />
<source>under {name}</source>
<translation>sous {name}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/figures/colour_maps.py" />
<source>the greatest of all combinations</source>
<translation>maximum de toutes les combinaisons</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/figures/colour_maps.py" />
<source>in the worst layer</source>
<translation>dans la couche la plus défavorable</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/figures/colour_maps.py" />
<source>All stiffeners are drawn on the near face</source>
<translation>Tous les raidisseurs sont dessinés sur la face avant</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/figures/colour_maps.py" />
<source>Drawing the model</source>
<translation>Dessin du modèle</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/figures/colour_maps.py" />
<source>Utilisation of the checked parts, with the numbers of the checks where they fit.</source>
<translation>Taux de travail des parties vérifiées, avec les numéros des vérifications là où la place le permet.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/figures/layers.py" />
<source>The layup from the top, cut along x, in {unit}. Angles run from x towards y. The chain line is the reference plane.</source>
<translation>La composition depuis le haut, coupée selon x, en {unit}. Les angles vont de x vers y. Le trait mixte est le plan de référence.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/figures/layers.py" />
<source>Stresses through the thickness, each where it is greatest, in {unit}.</source>
<translation>Contraintes dans l’épaisseur, chacune là où elle est maximale, en {unit}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/figures/panel_plan.py" />
<source>The panel, in {unit}; t = {thickness}. Edges are dashed where hinged and solid where clamped. Load L1 is drawn, with stresses in {stress}.</source>
<translation>Le panneau, en {unit} ; t = {thickness}. Les bords articulés sont en tirets, les bords encastrés en trait plein. La charge L1 est dessinée, avec les contraintes en {stress}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/figures/plate_plan.py" />
<source>Plan of the top face, in {unit}; t = {thickness}. Supports S are dashed where hinged, solid where clamped and dotted where elastic. Loads L on the whole plate are not drawn.</source>
<translation>Vue en plan de la face supérieure, en {unit} ; t = {thickness}. Les appuis S sont en tirets s’ils sont articulés, en trait plein s’ils sont encastrés et en pointillé s’ils sont élastiques. Les charges L sur toute la plaque ne sont pas dessinées.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/figures/profiles.py" />
<source>The profile and the numbers of its walls. Dimensions are in {unit}, to where the centre lines meet.</source>
<translation>Le profil et les numéros de ses parois. Les cotes sont en {unit}, entre intersections des lignes moyennes.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/figures/profiles.py" />
<source>Spans, in {unit}.</source>
<translation>Travées, en {unit}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/figures/profiles.py" />
<source>Effective sections. A thin line is lost to buckling. The dotted axis is that of the gross section, the solid one that of the effective section.</source>
<translation>Sections efficaces. Un trait fin est perdu par voilement. L’axe en pointillé est celui de la section brute, l’axe en trait plein celui de la section efficace.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/panel_inputs.py" />
<source>Size a × b × t</source>
<translation>Dimensions a × b × t</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/panel_inputs.py" />
<source>hinged</source>
<translation>articulé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/panel_inputs.py" />
<source>N·mm/rad per mm</source>
<translation>N·mm/rad par mm</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/panel_inputs.py" />
<source>Flange at {edge}</source>
<translation>Semelle en {edge}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/panel_inputs.py" />
<source>overhang</source>
<translation>débord</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/panel_inputs.py" />
<source>End stiffener, each flat</source>
<translation>Raidisseur d’about, chaque plat</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/panel_inputs.py" />
<source>on both faces</source>
<translation>sur les deux faces</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/panel_inputs.py" />
<source>on one face</source>
<translation>sur une face</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/panel_inputs.py" />
<source>Outstand of a post</source>
<translation>Paroi en console d’un montant</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/panel_inputs.py" />
<source>patch force {force} over {bearing} at x = {at}, type {type}</source>
<translation>charge concentrée {force} sur {bearing} en x = {at}, type {type}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/panel_inputs.py" />
<source>Loads: compression positive; a pair runs from the least to the greatest y, or x</source>
<translation>Charges : compression positive ; une paire va de y minimal à y maximal, ou de même en x</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/panel_inputs.py" />
<source>Values</source>
<translation>Valeurs</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/parts.py" />
<source>Stiffener, {section}</source>
<translation>Raidisseur, {section}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/parts.py" />
<source>Section, flat blank</source>
<translation>Profilé, développé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/parts.py" />
<source>Section, flat blank of 1 m</source>
<translation>Profilé, développé de 1 m</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/parts.py" />
<source>Sheet, flat blank of 1 m cover width</source>
<translation>Tôle, développé pour 1 m de largeur utile</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/parts_list.py" />
<source>Total of the known masses</source>
<translation>Total des masses connues</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/parts_list.py" />
<source>Mass</source>
<translation>Masse</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/parts_list.py" />
<source>Count</source>
<translation>Nombre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/parts_list.py" />
<source>Only what was checked is listed. Sizes are overall; masses are net of holes but not of perforations. A part that two checks share counts in both.</source>
<translation>Seul ce qui a été vérifié est listé. Les dimensions sont hors tout ; les masses sont nettes des trous, mais non des perforations. Une pièce commune à deux vérifications compte dans les deux.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>{count} edges, as drawn</source>
<translation>{count} bords, selon le dessin</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>arc R {radius}</source>
<translation>arc R {radius}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>rectangle {size}, from {corner}</source>
<translation>rectangle {size}, depuis {corner}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>circle Ø {size}, about {centre}</source>
<translation>cercle Ø {size}, de centre {centre}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>Outline</source>
<translation>Contour</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>Hole {number}</source>
<translation>Trou {number}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>Net area</source>
<translation>Aire nette</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>the whole outline</source>
<translation>tout le contour</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>hinged, free to twist</source>
<translation>articulé, libre en torsion</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>N/mm per mm</source>
<translation>N/mm par mm</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>the whole plate</source>
<translation>toute la plaque</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>{value} at {place}</source>
<translation>{value} en {place}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>Spread force</source>
<translation>Force répartie</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>Pressure in the plane</source>
<translation>Charge surfacique dans le plan</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>Point force in the plane</source>
<translation>Force ponctuelle dans le plan</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>Line load in the plane</source>
<translation>Charge linéique dans le plan</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>across the plate</source>
<translation>normalement à la plaque</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>along x</source>
<translation>selon x</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>along y</source>
<translation>selon y</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>Edge forces, tension positive</source>
<translation>Efforts aux bords, traction positive</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>the outline</source>
<translation>le contour</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>Centre [{unit}]</source>
<translation>Centre [{unit}]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>Place [{unit}]</source>
<translation>Position [{unit}]</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>In plane</source>
<translation>Dans le plan</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>Loads, positive when they press on the top face</source>
<translation>Charges, positives quand elles pressent la face supérieure</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>Layers {numbers}</source>
<translation>Couches {numbers}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/plate_inputs.py" />
<source>Materials</source>
<translation>Matériaux</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/profile_inputs.py" />
<source>Centre line, with the inner radius r_2 at the end of each wall</source>
<translation>Ligne moyenne, avec le rayon intérieur r_2 à la fin de chaque paroi</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/profile_inputs.py" />
<source>Design forces: N compresses, and M_y compresses the top</source>
<translation>Efforts de calcul : N comprime, et M_y comprime le haut</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/profile_inputs.py" />
<source>Loads, positive downwards</source>
<translation>Charges, positives vers le bas</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/request.py" />
<source>Inputs</source>
<translation>Données</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/request.py" />
<source>Assumptions and national choices</source>
<translation>Hypothèses et choix nationaux</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/request.py" />
<source>Support reactions</source>
<translation>Réactions d’appui</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/request.py" />
<source>Colour maps</source>
<translation>Cartes en couleurs</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/request.py" />
<source>Curves and diagrams</source>
<translation>Courbes et diagrammes</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/request.py" />
<source>Tables</source>
<translation>Tableaux</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/request.py" />
<source>Project</source>
<translation>Projet</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/request.py" />
<source>Job number</source>
<translation>N° d’affaire</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/request.py" />
<source>Subject</source>
<translation>Objet</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/request.py" />
<source>Client</source>
<translation>Client</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/request.py" />
<source>Revision</source>
<translation>Indice</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/request.py" />
<source>Date</source>
<translation>Date</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/request.py" />
<source>A report has no {0} "{1}"; there is {2}.</source>
<translation>Une note n’a pas de {0:t} « {1} » ; il y a {2}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/request.py" />
<source>header field</source>
<translation>champ d’en-tête</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/web_page.py" />
<source>Cannot write {0}: PDF needs FreeCAD's window.</source>
<translation>Impossible d’écrire {0} : le PDF demande la fenêtre de FreeCAD.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/web_page.py" />
<source>Name an HTML file.</source>
<translation>Indiquez un fichier HTML.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/web_page.py" />
<source>{0} is no name for a report; let it end in .html.</source>
<translation>{0} n’est pas un nom de note ; terminez-le par .html.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/scripting.py" />
<source>Unknown kind "{0}"; there is {1}.</source>
<translation>Type inconnu « {0} » ; il y a {1}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/scripting.py" />
<source>A check of the kind {0} takes one object.</source>
<translation>Une vérification de type {0} prend un seul objet.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/scripting.py" />
<source>{0} is not an object of PlateCheck.</source>
<translation>{0} n’est pas un objet de PlateCheck.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/scripting.py" />
<source>{0} would have no effect on {1}.</source>
<translation>{0} serait sans effet sur {1}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/scripting.py" />
<source>Set the choice that it belongs to, such as Kind, Grade or OwnThickness, first or in the same call.</source>
<translation>Réglez le choix dont il dépend, tel que Kind, Grade ou OwnThickness, avant ou dans le même appel.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/scripting.py" />
<source>Nothing is selected; pick edges or points in the 3D view first.</source>
<translation>Rien n’est sélectionné ; désignez d’abord des arêtes ou des points dans la vue 3D.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/scripting.py" />
<source>{0} is not a check.</source>
<translation>{0} n’est pas une vérification.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/scripting.py" />
<source>There is no check; make one first.</source>
<translation>Il n’y a pas de vérification ; créez-en d’abord une.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/scripting.py" />
<source>write cannot be "{0}"; choose "model", "check" or None.</source>
<translation>write ne peut pas valoir "{0}" ; choisissez "model", "check" ou None.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/scripting.py" />
<source>{0} passes with nothing in this stock.</source>
<translation>{0} n’est satisfait avec rien de ce stock.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/scripting.py" />
<source>{0} has no table "{1}"; it has: {2}.</source>
<translation>{0} n’a pas de tableau « {1} » ; il a : {2}.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/sizing/stock.py" />
<source>All layups</source>
<translation>Toutes les compositions</translation>
</message>
<message>
<location filename="../../freecad_platecheck/sizing/stock.py" />
<source>The stock</source>
<translation>Le stock</translation>
</message>
<message>
<location filename="../../freecad_platecheck/sizing/stock.py" />
<source>The stock is empty; list what may be used.</source>
<translation>Le stock est vide ; listez ce qui peut être utilisé.</translation>
</message>
<message>
<location filename="../../freecad_platecheck/sizing/thinnest.py" />
<source>Trying {0}</source>
<translation>Essai de {0}</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/data/stock.json" />
<source>Plates, metric</source>
<translation>Plaques, métriques</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/data/stock.json" />
<source>Plates, inch</source>
<translation>Plaques, en pouces</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/data/stock.json" />
<source>Strip for sections</source>
<translation>Feuillard pour profilés</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/data/stock.json" />
<source>Sheet for sheeting</source>
<translation>Tôle pour bacs</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/data/categories.json" />
<source>glulam</source>
<translation>bois lamellé-collé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/data/categories.json" />
<source>plywood 1</source>
<translation>contreplaqué 1</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/data/categories.json" />
<source>plywood 2</source>
<translation>contreplaqué 2</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/data/categories.json" />
<source>plywood 3</source>
<translation>contreplaqué 3</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/data/categories.json" />
<source>particleboard P4</source>
<translation>panneau de particules P4</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/data/categories.json" />
<source>hardboard HB.LA</source>
<translation>panneau de fibres dur HB.LA</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/data/categories.json" />
<source>particleboard P5</source>
<translation>panneau de particules P5</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/data/categories.json" />
<source>hardboard HB.HLA</source>
<translation>panneau de fibres dur HB.HLA</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/data/categories.json" />
<source>particleboard P6</source>
<translation>panneau de particules P6</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/data/categories.json" />
<source>particleboard P7</source>
<translation>panneau de particules P7</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/data/categories.json" />
<source>medium board MBH.LA</source>
<translation>panneau de fibres mi-dur MBH.LA</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/data/categories.json" />
<source>medium board MBH.HLS</source>
<translation>panneau de fibres mi-dur MBH.HLS</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/data/categories.json" />
<source>steel</source>
<translation>acier</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/data/categories.json" />
<source>glass</source>
<translation>verre</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/data/steel_grades.json" />
<source>EN 1993-1-1:2005, Table 3.1</source>
<translation>EN 1993-1-1:2005, tableau 3.1</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/data/steel_grades.json" />
<source>EN 1993-1-12:2007, Table 1</source>
<translation>EN 1993-1-12:2007, tableau 1</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/data/steel_grades.json" />
<source>EN 1993-1-3:2006, Table 3.1b</source>
<translation>EN 1993-1-3:2006, tableau 3.1b</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/data/steel_grades.json" />
<source>EN 1993-1-12:2007, Table 2</source>
<translation>EN 1993-1-12:2007, Tableau 2</translation>
</message>
<message>
<location filename="../../freecad_platecheck/engine/model/data/materials.json" />
<source>EN 1993-1-1, up to 40 mm</source>
<translation>EN 1993-1-1, jusqu’à 40 mm</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>bending rule</source>
<translation>règle de flexion</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>between</source>
<translation>entre les niveaux</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>biaxial product</source>
<translation>produit biaxial</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>calibration</source>
<translation>calibrage</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>deflections</source>
<translation>flèches</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>end distance</source>
<translation>distance à l’extrémité</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>iterate stiffeners</source>
<translation>itération sur les raidisseurs</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>load level</source>
<translation>niveau de la charge</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>plane</source>
<translation>plan de référence</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>pressure model</source>
<translation>modèle pour la pression</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>shear lag</source>
<translation>traînage de cisaillement</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>stress rule</source>
<translation>règle de contrainte</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>transverse ratio</source>
<translation>rapport transversal</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>twisting at design stress</source>
<translation>torsion sous la contrainte de calcul</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>t_b_rule</source>
<translation>règle pour t_b</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>unknown</source>
<translation>inconnu</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>inner</source>
<translation>intermédiaire</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>local</source>
<translation>local</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>distortional</source>
<translation>distorsionnel</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>nodal</source>
<translation>nodal</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>required</source>
<translation>requis</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>brim</source>
<translation>aile</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>inner web</source>
<translation>âme intérieure</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>outer web</source>
<translation>âme extérieure</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>lip angle</source>
<translation>angle du bord tombé</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>pitch</source>
<translation>pas</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>rib width</source>
<translation>largeur de nervure</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>top width</source>
<translation>largeur au sommet</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>web offset</source>
<translation>décalage de l’âme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>itself</source>
<translation>lui-même</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>roles</source>
<translation>rôles</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>thicknesses</source>
<translation>épaisseurs</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>iterate web strips</source>
<translation>itérer les bandes d’âme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>rigid stiffeners</source>
<translation>raidisseurs rigides</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>support type</source>
<translation>type d’appui</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>web held</source>
<translation>âme maintenue</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>weight included</source>
<translation>poids propre inclus</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>from structure</source>
<translation>issu d’une structure</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>both sides</source>
<translation>des deux côtés</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>web thickness</source>
<translation>épaisseur de l’âme</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>tee</source>
<translation>té</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>bulb</source>
<translation>plat à boudin</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>trough</source>
<translation>auget</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>twisting</source>
<translation>torsion</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>centre line radius</source>
<translation>rayon de la ligne moyenne</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>By 9.2.1(8), (9)</source>
<translation>Selon 9.2.1(8), (9)</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>compressed</source>
<translation>comprimée</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>stretched</source>
<translation>tendue</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>text</source>
<translation>du texte</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>stiffener</source>
<translation>raidisseur</translation>
</message>
<message>
<location filename="../../freecad_platecheck/report/choices.py" />
<source>overall</source>
<translation>global</translation>
</message>
</context>
<context>
<name>App::Property</name>
<message>
<source>0 for the length of the solid</source>
<translation>0 pour la longueur du solide</translation>
</message>
<message>
<source>0 for the same as the first</source>
<translation>0 pour la même que la première</translation>
</message>
<message>
<source>0 to ask only for nodal lines</source>
<translation>0 pour ne demander que des lignes nodales</translation>
</message>
<message>
<source>0 to divide the length of the solid</source>
<translation>0 pour diviser la longueur du solide</translation>
</message>
<message>
<source>0 to take it from the solid</source>
<translation>0 pour la lire sur le solide</translation>
</message>
<message>
<source>0.95 in place of 0.76 in s_eff,0, as EN 1993-1-3, 5.5.3.4.3(16) allows with iteration</source>
<translation>0.95 au lieu de 0.76 dans s_eff,0, comme l’EN 1993-1-3, 5.5.3.4.3(16) le permet avec itération</translation>
</message>
<message>
<source>1 heated, 2 under cover, 3 exposed</source>
<translation>1 chauffé, 2 abrité, 3 exposé</translation>
</message>
<message>
<source>9.2.1(8) lets an analysis take the place of its criteria</source>
<translation>9.2.1(8) permet de remplacer ses critères par une analyse</translation>
</message>
<message>
<source>A cold-formed C or Z, or a round tube, counts as a bearing of 10 mm</source>
<translation>Un C ou un Z formé à froid, ou un tube rond, compte comme un appui de 10 mm</translation>
</message>
<message>
<source>A combination, or "unloaded"; empty for the worst pair</source>
<translation>Une combinaison, ou « unloaded » (sans charge) ; vide pour la paire la plus défavorable</translation>
</message>
<message>
<source>A factor on the plate's weight</source>
<translation>Un coefficient sur le poids de la plaque</translation>
</message>
<message>
<source>A factor on the sheet's weight</source>
<translation>Un coefficient sur le poids de la tôle</translation>
</message>
<message>
<source>A grade has the yield strength that belongs to the thickness</source>
<translation>Une nuance a la limite d’élasticité qui correspond à l’épaisseur</translation>
</message>
<message>
<source>A load on the compressed flange tips the member sooner</source>
<translation>Une charge sur la semelle comprimée fait déverser la barre plus tôt</translation>
</message>
<message>
<source>A load or reaction on the webs</source>
<translation>Une charge ou une réaction sur les âmes</translation>
</message>
<message>
<source>A pair of flats over the support at x min, which takes the shear force as its reaction</source>
<translation>Une paire de plats sur l’appui en x min, qui reprend l’effort tranchant comme réaction</translation>
</message>
<message>
<source>A pressure counts per area of the plate itself, also when it acts down</source>
<translation>Une pression se rapporte à l'aire de la plaque elle-même, même si elle agit vers le bas</translation>
</message>
<message>
<source>A set of national choices: the partial factors, and the source of the yield strength</source>
<translation>Un jeu de choix nationaux : les coefficients partiels et l’origine de la limite d’élasticité</translation>
</message>
<message>
<source>A transverse stiffener that is not rigid fails, and may not count as flexible</source>
<translation>Un raidisseur transversal qui n’est pas rigide est insuffisant, et ne peut pas compter comme flexible</translation>
</message>
<message>
<source>Allowable stresses (ASD), or factored loads and resistances (LRFD)</source>
<translation>Contraintes admissibles (ASD), ou charges et résistances pondérées (LRFD)</translation>
</message>
<message>
<source>Along the region's own x axis</source>
<translation>Suivant l'axe x propre de la région</translation>
</message>
<message>
<source>Along the region's own y axis</source>
<translation>Suivant l'axe y propre de la région</translation>
</message>
<message>
<source>As by sheeting on a flange</source>
<translation>Par exemple par un bac fixé sur une semelle</translation>
</message>
<message>
<source>As in two channels back to back; bolts in the flanges are not enough</source>
<translation>Comme pour deux U dos à dos ; des boulons dans les semelles ne suffisent pas</translation>
</message>
<message>
<source>At least x and y</source>
<translation>En x et y minimaux</translation>
</message>
<message>
<source>At the second point, and beyond it</source>
<translation>Au second point, et au-delà</translation>
</message>
<message>
<source>Automatic is linear until deflection or compression calls for large deflections</source>
<translation>Automatique reste linéaire tant que la flèche ou la compression n’impose pas les grands déplacements</translation>
</message>
<message>
<source>Between points of zero moment, if the panel is a flange; 0 for none</source>
<translation>Entre points de moment nul, si le panneau est une semelle ; 0 sans traînage de cisaillement</translation>
</message>
<message>
<source>Both faces together; 0.04 mm for Z275</source>
<translation>Les deux faces ensemble ; 0,04 mm pour Z275</translation>
</message>
<message>
<source>Buckling length; 0 for the whole length</source>
<translation>Longueur de flambement ; 0 pour toute la longueur</translation>
</message>
<message>
<source>By shape: b for a lipped channel, else c</source>
<translation>Selon la forme : b pour un C à bords tombés, sinon c</translation>
</message>
<message>
<source>Check open stiffeners against twisting at their own stress; 9.2.1 asks for f_y</source>
<translation>Vérifier le flambement par torsion des raidisseurs ouverts sous leur propre contrainte ; 9.2.1 demande f_y</translation>
</message>
<message>
<source>Clear distance from the bearing to the member's end</source>
<translation>Distance libre entre l’appui et l’extrémité de la barre</translation>
</message>
<message>
<source>Cleats hold the web at the supports, and take the reactions</source>
<translation>Des échantignoles maintiennent l'âme aux appuis et reprennent les réactions</translation>
</message>
<message>
<source>Deduct coating and tolerance (3.2.4)</source>
<translation>Déduire le revêtement et la tolérance (3.2.4)</translation>
</message>
<message>
<source>Deducted from the final quasi-permanent deflection</source>
<translation>Déduite de la flèche finale quasi-permanente</translation>
</message>
<message>
<source>Doubles the deflection that is allowed</source>
<translation>Double la flèche admise</translation>
</message>
<message>
<source>Each force is averaged across the direction in which it acts</source>
<translation>Chaque effort est moyenné perpendiculairement à la direction dans laquelle il agit</translation>
</message>
<message>
<source>Each panel's own loads add to them</source>
<translation>Les charges propres à chaque panneau s’y ajoutent</translation>
</message>
<message>
<source>Either acts over the whole sheet</source>
<translation>Dans les deux cas, elle agit sur toute la tôle</translation>
</message>
<message>
<source>For deflection. The effective section under the service moment is the safer one</source>
<translation>Pour la flèche. La section efficace sous le moment de service est le choix le plus sûr</translation>
</message>
<message>
<source>For shear buckling, to 9.3.1</source>
<translation>Pour le voilement par cisaillement, selon 9.3.1</translation>
</message>
<message>
<source>For the average yield strength</source>
<translation>Pour la limite d’élasticité moyenne</translation>
</message>
<message>
<source>For the strength of timber</source>
<translation>Pour la résistance du bois</translation>
</message>
<message>
<source>For weight and frequency; 0 if unknown</source>
<translation>Pour le poids et la fréquence ; 0 si elle est inconnue</translation>
</message>
<message>
<source>Force per length of edge and per deflection</source>
<translation>Force par longueur de bord et par unité de flèche</translation>
</message>
<message>
<source>Frequency, stiffness and velocity, to EN 1995-1-1, 7.3.3</source>
<translation>Fréquence, rigidité et vitesse, selon l’EN 1995-1-1, 7.3.3</translation>
</message>
<message>
<source>From its table of forces or its FEM results; the panel's own loads add to them</source>
<translation>D’après son tableau d’efforts ou ses résultats MEF ; les charges propres au panneau s’y ajoutent</translation>
</message>
<message>
<source>From the edge y min or x min; 0 for the middle</source>
<translation>Depuis le bord y min ou x min ; 0 pour le milieu</translation>
</message>
<message>
<source>From the plate's x axis to the region's</source>
<translation>De l'axe x de la plaque à celui de la région</translation>
</message>
<message>
<source>From the plate's x axis towards its y axis</source>
<translation>De l'axe x de la plaque vers son axe y</translation>
</message>
<message>
<source>From the top, each with all the values of its material</source>
<translation>Depuis le haut, chacune avec toutes les valeurs de son matériau</translation>
</message>
<message>
<source>Further sets of forces, as in a case file</source>
<translation>D’autres jeux d’efforts, comme dans un fichier de cas</translation>
</message>
<message>
<source>GRISPE prints one formula, and its example uses another</source>
<translation>GRISPE imprime une formule, et son exemple en utilise une autre</translation>
</message>
<message>
<source>Generated combinations then try them on the worst spans</source>
<translation>Les combinaisons générées placent alors les charges d’exploitation sur les travées les plus défavorables</translation>
</message>
<message>
<source>Glued, rather than lying loose on each other</source>
<translation>Collées, et non simplement posées l’une sur l’autre</translation>
</message>
<message>
<source>How many; 0 for resistances alone</source>
<translation>Leur nombre ; 0 pour les résistances seules</translation>
</message>
<message>
<source>How much thinner than nominal the sheet may be</source>
<translation>De combien la tôle peut être plus mince que sa valeur nominale</translation>
</message>
<message>
<source>How often the loads repeat; 0 for static loads. Fatigue needs a detail category</source>
<translation>Le nombre de répétitions des charges ; 0 pour des charges statiques. La fatigue exige une catégorie de détail</translation>
</message>
<message>
<source>How the force is resisted: EN 1993-1-5, Figure 6.1</source>
<translation>Comment la force est reprise : EN 1993-1-5, figure 6.1</translation>
</message>
<message>
<source>How the holes are laid out</source>
<translation>La disposition des trous</translation>
</message>
<message>
<source>How the moments run along the member</source>
<translation>La variation des moments le long de la barre</translation>
</message>
<message>
<source>How this edge is held</source>
<translation>La façon dont ce bord est tenu</translation>
</message>
<message>
<source>How walls that do not reach the yield strength gain width</source>
<translation>Comment les parois qui n’atteignent pas la limite d’élasticité gagnent en largeur</translation>
</message>
<message>
<source>In 9.2.1(9), the critical stress in torsion must reach θ f_y</source>
<translation>Dans 9.2.1(9), la contrainte critique de torsion doit atteindre θ f_y</translation>
</message>
<message>
<source>In the resistance; the buckling curves were not calibrated for it</source>
<translation>Dans la résistance ; les courbes de voilement n’ont pas été calibrées pour cela</translation>
</message>
<message>
<source>Instead of reading it from the solid</source>
<translation>Au lieu de la lire sur le solide</translation>
</message>
<message>
<source>Instead of those of the standard</source>
<translation>À la place de celles de la norme</translation>
</message>
<message>
<source>Its x and y in the plate's axes</source>
<translation>Ses x et y dans les axes de la plaque</translation>
</message>
<message>
<source>Its x starts where the model does</source>
<translation>Son x commence là où commence le modèle</translation>
</message>
<message>
<source>Keys of a case file that have no field, such as probes</source>
<translation>Les clés d’un fichier de cas qui n’ont pas de champ, comme les sondes</translation>
</message>
<message>
<source>Kirchhoff leaves out shear deformation</source>
<translation>Kirchhoff néglige la déformation de cisaillement</translation>
</message>
<message>
<source>Leads to the sketch within its container</source>
<translation>Mène à l’esquisse dans son conteneur</translation>
</message>
<message>
<source>Left and right are seen from the line's end of least y</source>
<translation>La gauche et la droite sont vues depuis l’extrémité de la ligne en y minimal</translation>
</message>
<message>
<source>Load cases with the same group never act together, such as winds</source>
<translation>Les cas de charge d’un même groupe n’agissent jamais ensemble, comme les vents</translation>
</message>
<message>
<source>Loads of one load case add up</source>
<translation>Les charges d’un même cas s’additionnent</translation>
</message>
<message>
<source>Loads with the same name act together</source>
<translation>Les charges de même nom agissent ensemble</translation>
</message>
<message>
<source>Matters for large deflections, forces in the plane and unsymmetric layups</source>
<translation>Compte pour les grands déplacements, les efforts dans le plan et les compositions non symétriques</translation>
</message>
<message>
<source>Mindlin adds shear deformation, for thick plates</source>
<translation>Mindlin ajoute la déformation de cisaillement, pour les plaques épaisses</translation>
</message>
<message>
<source>Moment per length of edge and per radian</source>
<translation>Moment par longueur de bord et par radian</translation>
</message>
<message>
<source>Net of any corrosion allowance</source>
<translation>Déduction faite de toute surépaisseur de corrosion</translation>
</message>
<message>
<source>Of a member with forks at both ends</source>
<translation>D’une barre sur appuis à fourche aux deux extrémités</translation>
</message>
<message>
<source>Of each wall of a line, if they differ</source>
<translation>De chaque paroi d’une ligne, si elles diffèrent</translation>
</message>
<message>
<source>Of part 1-7, for loads out of plane. The pre-standard of 1999 is withdrawn</source>
<translation>De la partie 1-7, pour les charges hors du plan. La prénorme de 1999 est annulée</translation>
</message>
<message>
<source>Of the narrowest boards, or between their grooves; for the torsion of crossings</source>
<translation>Des planches les plus étroites, ou entre leurs rainures ; pour la torsion des croisements</translation>
</message>
<message>
<source>Of the reference plane, in which the supports act</source>
<translation>Du plan de référence, dans lequel agissent les appuis</translation>
</message>
<message>
<source>On a plate that is not level, part of the weight acts in the plane</source>
<translation>Sur une plaque non horizontale, une part du poids agit dans le plan</translation>
</message>
<message>
<source>On the buckling resistance; 0 to have it computed from EN 1993-1-5</source>
<translation>Sur la résistance au voilement ; 0 pour le faire calculer d’après l’EN 1993-1-5</translation>
</message>
<message>
<source>On the edge y max, towards the panel</source>
<translation>Sur le bord y max, vers le panneau</translation>
</message>
<message>
<source>On the other flange, within 1.5 web depths</source>
<translation>Sur l’autre semelle, à moins de 1,5 fois la hauteur de l’âme</translation>
</message>
<message>
<source>On the top face, towards it</source>
<translation>Sur la face supérieure, vers celle-ci</translation>
</message>
<message>
<source>Otherwise E_y is 0, and D_88 a quarter</source>
<translation>Sinon E_y vaut 0, et D_88 le quart</translation>
</message>
<message>
<source>Otherwise only the rotation has a spring</source>
<translation>Sinon, seule la rotation a un ressort</translation>
</message>
<message>
<source>Otherwise the plate's mass is added to that of the permanent loads</source>
<translation>Sinon, la masse de la plaque s'ajoute à celle des charges permanentes</translation>
</message>
<message>
<source>Otherwise the whole web is thinned</source>
<translation>Sinon, toute l’âme est amincie</translation>
</message>
<message>
<source>Plastic strain may add up to this many times the yield strain</source>
<translation>La déformation plastique cumulée peut atteindre ce multiple de la déformation élastique limite</translation>
</message>
<message>
<source>Plate and stiffeners in one analysis, or as the beams of the simplified design method</source>
<translation>Plaque et raidisseurs en une seule analyse, ou comme les poutres de la méthode simplifiée</translation>
</message>
<message>
<source>Poisson's ratio; the Eurocodes take 0.3</source>
<translation>Le coefficient de Poisson ; les Eurocodes prennent 0,3</translation>
</message>
<message>
<source>Positive downwards, and negative for uplift</source>
<translation>Positive vers le bas, et négative en soulèvement</translation>
</message>
<message>
<source>Positive if it compresses the edge y max</source>
<translation>Positif s’il comprime le bord y max</translation>
</message>
<message>
<source>Positive if it compresses the side of greater y</source>
<translation>Positif s’il comprime le côté des y croissants</translation>
</message>
<message>
<source>Positive if it compresses the top</source>
<translation>Positif s’il comprime le haut</translation>
</message>
<message>
<source>Positive loads push on the top face</source>
<translation>Les charges positives poussent sur la face supérieure</translation>
</message>
<message>
<source>Pressure acts on the top face; this turns the plate over</source>
<translation>La pression agit sur la face supérieure ; ceci retourne la plaque</translation>
</message>
<message>
<source>Reduces γ_G in expression 6.10b</source>
<translation>Réduit γ_G dans l’expression 6.10b</translation>
</message>
<message>
<source>Rows of combination, x, N, M and V</source>
<translation>Lignes de combinaison, x, N, M et V</translation>
</message>
<message>
<source>Section 10, or sections 4 to 7, of EN 1993-1-5; either one proves a panel</source>
<translation>Section 10, ou sections 4 à 7, de l’EN 1993-1-5 ; chacune suffit à justifier un panneau</translation>
</message>
<message>
<source>Sets the factors of EN 1990. A load that is already factored gets no further factor</source>
<translation>Fixe les coefficients de l'EN 1990. Une charge déjà pondérée ne reçoit aucun autre coefficient</translation>
</message>
<message>
<source>Sharp corners ignore the radii of the bends</source>
<translation>Les angles vifs ignorent les rayons des plis</translation>
</message>
<message>
<source>The 2006 text has V = 1, which is unsafe under biaxial compression</source>
<translation>Le texte de 2006 prend V = 1, ce qui n’est pas sûr en compression biaxiale</translation>
</message>
<message>
<source>The L of the limits L / n</source>
<translation>Le L des limites L / n</translation>
</message>
<message>
<source>The amplitude of the buckling mode, where edge stresses compress the plate</source>
<translation>L’amplitude du mode de voilement, là où les contraintes aux bords compriment la plaque</translation>
</message>
<message>
<source>The area that the load covers</source>
<translation>La surface que couvre la charge</translation>
</message>
<message>
<source>The axes are drawn on the model</source>
<translation>Les axes sont dessinés sur le modèle</translation>
</message>
<message>
<source>The axial force N; negative for tension</source>
<translation>L’effort normal N ; négatif en traction</translation>
</message>
<message>
<source>The axial force, positive in compression</source>
<translation>L’effort normal, positif en compression</translation>
</message>
<message>
<source>The characteristic yield strength, for this thickness</source>
<translation>La limite d’élasticité caractéristique, pour cette épaisseur</translation>
</message>
<message>
<source>The colour on the model where it fails; reports keep the usual one</source>
<translation>La couleur du modèle là où il ne satisfait pas ; les notes gardent la couleur habituelle</translation>
</message>
<message>
<source>The colours on the model where it passes; reports keep the usual ones</source>
<translation>Les couleurs du modèle là où il satisfait ; les notes gardent les couleurs habituelles</translation>
</message>
<message>
<source>The combination at the other extreme</source>
<translation>La combinaison à l’autre extrême</translation>
</message>
<message>
<source>The density of the liquid; that of water is 1000 kg/m³</source>
<translation>La masse volumique du liquide ; celle de l’eau est de 1000 kg/m³</translation>
</message>
<message>
<source>The diameter d of a hole</source>
<translation>Le diamètre d d’un trou</translation>
</message>
<message>
<source>The distance a between the centres of holes</source>
<translation>La distance a entre les centres des trous</translation>
</message>
<message>
<source>The duration of loads without a category</source>
<translation>La durée des charges sans catégorie</translation>
</message>
<message>
<source>The equivalent stress of isotropic layers</source>
<translation>La contrainte équivalente des couches isotropes</translation>
</message>
<message>
<source>The expression that combines actions in persistent situations</source>
<translation>L’expression qui combine les actions en situation durable</translation>
</message>
<message>
<source>The face that it was picked by</source>
<translation>La face par laquelle le panneau a été choisi</translation>
</message>
<message>
<source>The face that the liquid presses on</source>
<translation>La face sur laquelle le liquide appuie</translation>
</message>
<message>
<source>The force per length; across the plate, it is positive towards the top face</source>
<translation>La force par longueur ; normale à la plaque, elle est positive vers la face supérieure</translation>
</message>
<message>
<source>The force that a unit deflection calls up</source>
<translation>La force nécessaire pour une flèche unité</translation>
</message>
<message>
<source>The formulas are those of Annex A, where it has one</source>
<translation>Les formules sont celles de l’annexe A, là où elle en donne</translation>
</message>
<message>
<source>The gain of stocky webs in shear; 0 for the recommended value</source>
<translation>Le gain des âmes peu élancées en cisaillement ; 0 pour la valeur recommandée</translation>
</message>
<message>
<source>The greatest height of the equivalent imperfection</source>
<translation>La hauteur maximale de l’imperfection équivalente</translation>
</message>
<message>
<source>The greatest tolerable deflection, which ends the analysis; 0 for none</source>
<translation>La plus grande flèche tolérable, qui termine l’analyse ; 0 pour aucune</translation>
</message>
<message>
<source>The height of the first buckling mode as an imperfection; 0 to go by the rule</source>
<translation>La hauteur du premier mode de voilement pris comme imperfection ; 0 pour suivre la règle</translation>
</message>
<message>
<source>The height of the liquid's surface above the lowest point of the plate</source>
<translation>La hauteur de la surface du liquide au-dessus du point le plus bas de la plaque</translation>
</message>
<message>
<source>The inertia of transverse stiffeners over that of longitudinal ones</source>
<translation>L’inertie des raidisseurs transversaux divisée par celle des longitudinaux</translation>
</message>
<message>
<source>The least first natural frequency; 0 for no limit</source>
<translation>La première fréquence propre minimale ; 0 pour aucune limite</translation>
</message>
<message>
<source>The length of an inner support</source>
<translation>La longueur d’un appui intermédiaire</translation>
</message>
<message>
<source>The length of stiff bearing, s_s</source>
<translation>La longueur d’appui rigide, s_s</translation>
</message>
<message>
<source>The length over which it acts</source>
<translation>La longueur sur laquelle elle agit</translation>
</message>
<message>
<source>The maker's factor for wet service; 0 if dry</source>
<translation>Le coefficient du fabricant en milieu humide ; 0 en milieu sec</translation>
</message>
<message>
<source>The middle of the bearing; 0 for the middle of the panel, or its end for type c</source>
<translation>Le milieu de l’appui ; 0 pour le milieu du panneau, ou son extrémité pour le type c</translation>
</message>
<message>
<source>The moment per length that one radian calls up</source>
<translation>Le moment par unité de longueur pour une rotation d’un radian</translation>
</message>
<message>
<source>The most allowed under characteristic loads; 0 for no limit</source>
<translation>Le maximum admis sous charges caractéristiques ; 0 pour aucune limite</translation>
</message>
<message>
<source>The national annex, for the factors and the limits on deflection</source>
<translation>L’annexe nationale, pour les coefficients et les limites de flèche</translation>
</message>
<message>
<source>The number of the profile in its object, and how many there are</source>
<translation>Le numéro du profil dans son objet, et le nombre de profils</translation>
</message>
<message>
<source>The optional loop of 5.5.3</source>
<translation>L’itération facultative de 5.5.3</translation>
</message>
<message>
<source>The other flange can buckle where it is compressed, as under uplift</source>
<translation>L'autre semelle peut flamber là où elle est comprimée, comme en soulèvement</translation>
</message>
<message>
<source>The partial factor on favourable permanent actions</source>
<translation>Le coefficient partiel sur les actions permanentes favorables</translation>
</message>
<message>
<source>The partial factor on the fatigue strength</source>
<translation>Le coefficient partiel sur la résistance à la fatigue</translation>
</message>
<message>
<source>The partial factor on the resistance of cross-sections</source>
<translation>Le coefficient partiel sur la résistance des sections</translation>
</message>
<message>
<source>The partial factor on the resistance to buckling</source>
<translation>Le coefficient partiel sur la résistance au voilement</translation>
</message>
<message>
<source>The partial factor on unfavourable permanent actions</source>
<translation>Le coefficient partiel sur les actions permanentes défavorables</translation>
</message>
<message>
<source>The partial factor on variable actions</source>
<translation>Le coefficient partiel sur les actions variables</translation>
</message>
<message>
<source>The plane in which the supports act</source>
<translation>Le plan dans lequel agissent les appuis</translation>
</message>
<message>
<source>The plastic modulus gives 2/3 of the bending stress</source>
<translation>Le module plastique donne 2/3 de la contrainte de flexion</translation>
</message>
<message>
<source>The plate's axes in its object, and which solid it is</source>
<translation>Les axes de la plaque dans son objet, et le solide dont il s’agit</translation>
</message>
<message>
<source>The radius of the loaded circle</source>
<translation>Le rayon du cercle chargé</translation>
</message>
<message>
<source>The reduction factors of the reduced stress method</source>
<translation>Les coefficients de réduction de la méthode des contraintes réduites</translation>
</message>
<message>
<source>The results come under Results</source>
<translation>Les résultats figurent sous Résultats</translation>
</message>
<message>
<source>The role of each wall, where you overrode what was recognised</source>
<translation>Le rôle de chaque paroi, là où vous avez corrigé ce qui était reconnu</translation>
</message>
<message>
<source>The shape of the stiffener's cross-section</source>
<translation>La forme de la section du raidisseur</translation>
</message>
<message>
<source>The share of the weight that acts along this axis of the plate</source>
<translation>La part du poids qui agit selon cet axe de la plaque</translation>
</message>
<message>
<source>The shear force along y, sideways</source>
<translation>L’effort tranchant selon y, latéral</translation>
</message>
<message>
<source>The shear force along z, upright</source>
<translation>L’effort tranchant selon z, vertical</translation>
</message>
<message>
<source>The sides of the rectangle, along x and y</source>
<translation>Les côtés du rectangle, selon x et y</translation>
</message>
<message>
<source>The slope of the stress-strain line after yield, such as E/100; 0 for none</source>
<translation>La pente de la loi contrainte-déformation après plastification, par exemple E/100 ; 0 pour aucune</translation>
</message>
<message>
<source>The span over its greatest deflection; 0 for no limit</source>
<translation>La portée divisée par sa flèche maximale ; 0 pour aucune limite</translation>
</message>
<message>
<source>The standard that gives the design strengths</source>
<translation>La norme qui donne les résistances de calcul</translation>
</message>
<message>
<source>The sustained temperature, up to 150 °F</source>
<translation>La température de longue durée, jusqu’à 150 °F</translation>
</message>
<message>
<source>The thickness of faces that have none from a FEM analysis</source>
<translation>L’épaisseur des faces qui n’en reçoivent pas d’une analyse MEF</translation>
</message>
<message>
<source>The thickness of the sheet that the profile is folded from</source>
<translation>L’épaisseur de la tôle dans laquelle le profil est plié</translation>
</message>
<message>
<source>The top is the face that the axes are drawn on</source>
<translation>La face supérieure est celle où sont dessinés les axes</translation>
</message>
<message>
<source>The web takes all of it</source>
<translation>L’âme le reprend en entier</translation>
</message>
<message>
<source>The whole force; across the plate, it is positive towards the top face</source>
<translation>La force totale ; normale à la plaque, elle est positive vers la face supérieure</translation>
</message>
<message>
<source>They share N and M, and help against shear and patch loads</source>
<translation>Elles reprennent une part de N et M, et aident contre l’effort tranchant et les charges concentrées</translation>
</message>
<message>
<source>Turns the results into design values</source>
<translation>Transforme les résultats en valeurs de calcul</translation>
</message>
<message>
<source>Typed factors override those of the annex</source>
<translation>Les coefficients saisis remplacent ceux de l’annexe</translation>
</message>
<message>
<source>Ultimate strength; 0 if unknown</source>
<translation>Résistance à la traction ; 0 si elle est inconnue</translation>
</message>
<message>
<source>What deflection is measured from</source>
<translation>La référence depuis laquelle la flèche est mesurée</translation>
</message>
<message>
<source>Where along the girder the flange lies</source>
<translation>La position de la semelle le long de la poutre</translation>
</message>
<message>
<source>Where its x and y first lay in the object's own axes</source>
<translation>Les directions initiales de ses x et y dans les axes de l’objet</translation>
</message>
<message>
<source>Where on the plate the load acts</source>
<translation>L’endroit de la plaque où agit la charge</translation>
</message>
<message>
<source>Where the critical stresses come from</source>
<translation>L’origine des contraintes critiques</translation>
</message>
<message>
<source>Where the holes begin and end, in the profile's axes</source>
<translation>Où les trous commencent et finissent, dans les axes du profil</translation>
</message>
<message>
<source>Where the picked edges and vertices lay</source>
<translation>La position des arêtes et des sommets sélectionnés</translation>
</message>
<message>
<source>Where the plate is held; all other edges are free</source>
<translation>L’endroit où la plaque est tenue ; tous les autres bords sont libres</translation>
</message>
<message>
<source>Where the strengths of a grade come from. EN 10025 lowers them from 16 mm on</source>
<translation>Origine des résistances d’une nuance. L’EN 10025 les réduit à partir de 16 mm</translation>
</message>
<message>
<source>Whether faces beside the object's solids are read</source>
<translation>Indique si les faces à côté des solides de l’objet sont lues</translation>
</message>
<message>
<source>Whether the model is a line without thickness</source>
<translation>Indique si le modèle est une ligne sans épaisseur</translation>
</message>
<message>
<source>Which movements the support holds back</source>
<translation>Les mouvements que l’appui empêche</translation>
</message>
<message>
<source>Which of the walls have holes</source>
<translation>Les parois qui sont perforées</translation>
</message>
<message>
<source>Which panel of its structure this is</source>
<translation>Le panneau de la structure dont il s’agit</translation>
</message>
<message>
<source>Which rule decides along the grain; both are shown</source>
<translation>La règle qui décide dans le sens du fil ; les deux sont affichées</translation>
</message>
<message>
<source>Who usually checks and signs your work</source>
<translation>La personne qui contrôle et signe habituellement votre travail</translation>
</message>
<message>
<source>You, unless the document's header names one</source>
<translation>Vous, sauf si le cartouche du document nomme quelqu’un</translation>
</message>
<message>
<source>Young's modulus; the Eurocodes take 210,000 MPa</source>
<translation>Le module d’Young ; les Eurocodes prennent 210 000 MPa</translation>
</message>
<message>
<source>Your firm, unless the document's header names one</source>
<translation>Votre société, sauf si le cartouche du document en nomme une</translation>
</message>
<message>
<source>Your own; if there are none, EN 1990 generates them</source>
<translation>Les vôtres ; à défaut, elles sont générées selon l’EN 1990</translation>
</message>
<message>
<source>s_per along a web; 0 for all of it</source>
<translation>s_per le long d’une âme ; 0 pour toute l’âme</translation>
</message>
<message>
<source>x should run along the girder</source>
<translation>x doit suivre la poutre</translation>
</message>
<message>
<source>Δσ_C of EN 1993-1-9, at two million cycles</source>
<translation>Δσ_C de l’EN 1993-1-9, à deux millions de cycles</translation>
</message>
</context>
<context>
<name>Workbench</name>
<message>
<source>Structural checks of plates and profiles</source>
<translation>Vérifications de plaques et de profilés de structure</translation>
</message>
<message>
<source>Examples</source>
<translation>Exemples</translation>
</message>
</context>
<context>
<name>PlateCheck_SteelPlate</name>
<message>
<source>Check steel plate</source>
<translation>Vérifier une plaque en acier</translation>
</message>
<message>
<source>Check the selected solid, face or closed sketch to EN 1993-1-7</source>
<translation>Vérifier le solide, la face ou l’esquisse fermée sélectionnés selon l’EN 1993-1-7</translation>
</message>
</context>
<context>
<name>PlateCheck_Panel</name>
<message>
<source>Check stiffened panel</source>
<translation>Vérifier un panneau raidi</translation>
</message>
<message>
<source>Check the selected plate, with its stiffeners and flanges, to EN 1993-1-5</source>
<translation>Vérifier la plaque sélectionnée, avec ses raidisseurs et ses semelles, selon l’EN 1993-1-5</translation>
</message>
</context>
<context>
<name>PlateCheck_Laminate</name>
<message>
<source>Check laminate</source>
<translation>Vérifier un stratifié</translation>
</message>
<message>
<source>Check the selected solid, face or closed sketch as CLT or another layered plate</source>
<translation>Vérifier le solide, la face ou l’esquisse fermée sélectionnés comme CLT ou autre plaque multicouche</translation>
</message>
</context>
<context>
<name>PlateCheck_Section</name>
<message>
<source>Check cold-formed section</source>
<translation>Vérifier un profilé formé à froid</translation>
</message>
<message>
<source>Check the selected sketch, outline or solid to EN 1993-1-3</source>
<translation>Vérifier l’esquisse, le contour ou le solide sélectionnés selon l’EN 1993-1-3</translation>
</message>
</context>
<context>
<name>PlateCheck_Sheeting</name>
<message>
<source>Check sheeting</source>
<translation>Vérifier une tôle nervurée</translation>
</message>
<message>
<source>Check the selected sheet, perforated or not, to EN 1993-1-3</source>
<translation>Vérifier la tôle sélectionnée, perforée ou non, selon l’EN 1993-1-3</translation>
</message>
</context>
<context>
<name>PlateCheck_Profile</name>
<message>
<source>New profile sketch…</source>
<translation>Nouvelle esquisse de profil…</translation>
</message>
<message>
<source>Draw a C, Z, U, angle, sigma, hat or trapezoid from its dimensions</source>
<translation>Dessiner un C, un Z, un U, une cornière, un sigma, un oméga ou un trapèze d’après ses cotes</translation>
</message>
</context>
<context>
<name>PlateCheck_FindPanels</name>
<message>
<source>Find panels</source>
<translation>Trouver les panneaux</translation>
</message>
<message>
<source>Make a check for each panel of the selected girder, box, deck or tank</source>
<translation>Créer une vérification pour chaque panneau de la poutre, du caisson, du platelage ou du réservoir sélectionné</translation>
</message>
</context>
<context>
<name>PlateCheck_Run</name>
<message>
<source>Check all</source>
<translation>Tout vérifier</translation>
</message>
<message>
<source>Run every check that has changed, colour the whole model, and list the results</source>
<translation>Relancer chaque vérification modifiée, colorer le modèle entier et lister les résultats</translation>
</message>
</context>
<context>
<name>PlateCheck_MakeItPass</name>
<message>
<source>Make it pass…</source>
<translation>Dimensionner…</translation>
</message>
<message>
<source>Find the thinnest stock plate, gauge or layup with which the selected check passes</source>
<translation>Trouver la plaque, la tôle ou la composition du stock la plus mince qui satisfait à la vérification sélectionnée</translation>
</message>
</context>
<context>
<name>PlateCheck_Report</name>
<message>
<source>Report…</source>
<translation>Note de calcul…</translation>
</message>
<message>
<source>Write the calculation of the selected checks, or of the whole document, as HTML or PDF</source>
<translation>Écrire la note de calcul des vérifications sélectionnées, ou de tout le document, en HTML ou en PDF</translation>
</message>
</context>
<context>
<name>PlateCheck_ImportCase</name>
<message>
<source>Import case file…</source>
<translation>Importer un fichier de cas…</translation>
</message>
<message>
<source>Build a model and its check from a case file</source>
<translation>Construire un modèle et sa vérification à partir d’un fichier de cas</translation>
</message>
</context>
<context>
<name>PlateCheck_ExportCase</name>
<message>
<source>Export case file…</source>
<translation>Exporter un fichier de cas…</translation>
</message>
<message>
<source>Save the selected check as a case file</source>
<translation>Enregistrer la vérification sélectionnée dans un fichier de cas</translation>
</message>
</context>
<context>
<name>PlateCheck_Example_steel_plate</name>
<message>
<source>Tank wall (steel plate)</source>
<translation>Paroi de réservoir (plaque en acier)</translation>
</message>
<message>
<source>Build this example in a new document, and check it</source>
<translation>Construire cet exemple dans un nouveau document, et le vérifier</translation>
</message>
</context>
<context>
<name>PlateCheck_Example_steel_plate_Report</name>
<message>
<source>Report: Tank wall (steel plate)</source>
<translation>Note : Paroi de réservoir (plaque en acier)</translation>
</message>
<message>
<source>Show the report of this example in your browser</source>
<translation>Afficher la note de calcul de cet exemple dans votre navigateur</translation>
</message>
</context>
<context>
<name>PlateCheck_Example_panel</name>
<message>
<source>Girder web (stiffened panel)</source>
<translation>Âme de poutre (panneau raidi)</translation>
</message>
<message>
<source>Build this example in a new document, and check it</source>
<translation>Construire cet exemple dans un nouveau document, et le vérifier</translation>
</message>
</context>
<context>
<name>PlateCheck_Example_panel_Report</name>
<message>
<source>Report: Girder web (stiffened panel)</source>
<translation>Note : Âme de poutre (panneau raidi)</translation>
</message>
<message>
<source>Show the report of this example in your browser</source>
<translation>Afficher la note de calcul de cet exemple dans votre navigateur</translation>
</message>
</context>
<context>
<name>PlateCheck_Example_laminate</name>
<message>
<source>CLT floor (laminate)</source>
<translation>Plancher CLT (stratifié)</translation>
</message>
<message>
<source>Build this example in a new document, and check it</source>
<translation>Construire cet exemple dans un nouveau document, et le vérifier</translation>
</message>
</context>
<context>
<name>PlateCheck_Example_laminate_Report</name>
<message>
<source>Report: CLT floor (laminate)</source>
<translation>Note : Plancher CLT (stratifié)</translation>
</message>
<message>
<source>Show the report of this example in your browser</source>
<translation>Afficher la note de calcul de cet exemple dans votre navigateur</translation>
</message>
</context>
<context>
<name>PlateCheck_Example_section</name>
<message>
<source>C purlin (cold-formed section)</source>
<translation>Panne en C (profilé formé à froid)</translation>
</message>
<message>
<source>Build this example in a new document, and check it</source>
<translation>Construire cet exemple dans un nouveau document, et le vérifier</translation>
</message>
</context>
<context>
<name>PlateCheck_Example_section_Report</name>
<message>
<source>Report: C purlin (cold-formed section)</source>
<translation>Note : Panne en C (profilé formé à froid)</translation>
</message>
<message>
<source>Show the report of this example in your browser</source>
<translation>Afficher la note de calcul de cet exemple dans votre navigateur</translation>
</message>
</context>
<context>
<name>PlateCheck_Example_sheeting</name>
<message>
<source>Acoustic deck (sheeting)</source>
<translation>Bac acoustique (tôle nervurée)</translation>
</message>
<message>
<source>Build this example in a new document, and check it</source>
<translation>Construire cet exemple dans un nouveau document, et le vérifier</translation>
</message>
</context>
<context>
<name>PlateCheck_Example_sheeting_Report</name>
<message>
<source>Report: Acoustic deck (sheeting)</source>
<translation>Note : Bac acoustique (tôle nervurée)</translation>
</message>
<message>
<source>Show the report of this example in your browser</source>
<translation>Afficher la note de calcul de cet exemple dans votre navigateur</translation>
</message>
</context>
</TS>
