from tests.support.cases import Case


def in_the_next_namespace(copy):
    for element in copy.root_for("GL").iter():
        element.tag = element.tag.replace("http://iec.ch/TC57/CIM100#", "https://cim.ucaiug.io/ns#")


CASES = [Case("other-namespace", in_the_next_namespace, [], says="https://cim.ucaiug.io/ns#")]
