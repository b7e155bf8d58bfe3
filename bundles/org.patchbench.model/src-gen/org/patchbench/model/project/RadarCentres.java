/**
 */
package org.patchbench.model.project;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Radar Centres</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * @see org.patchbench.model.project.ProjectPackage#getRadarCentres()
 * @model
 * @generated
 */
public enum RadarCentres implements Enumerator {
	/**
	 * The '<em><b>Patterns</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #PATTERNS_VALUE
	 * @generated
	 * @ordered
	 */
	PATTERNS(0, "patterns", "patterns"),

	/**
	 * The '<em><b>Ports</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #PORTS_VALUE
	 * @generated
	 * @ordered
	 */
	PORTS(1, "ports", "ports");

	/**
	 * The '<em><b>Patterns</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #PATTERNS
	 * @model name="patterns"
	 * @generated
	 * @ordered
	 */
	public static final int PATTERNS_VALUE = 0;

	/**
	 * The '<em><b>Ports</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #PORTS
	 * @model name="ports"
	 * @generated
	 * @ordered
	 */
	public static final int PORTS_VALUE = 1;

	/**
	 * An array of all the '<em><b>Radar Centres</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final RadarCentres[] VALUES_ARRAY =
		new RadarCentres[] {
			PATTERNS,
			PORTS,
		};

	/**
	 * A public read-only list of all the '<em><b>Radar Centres</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<RadarCentres> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Radar Centres</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static RadarCentres get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			RadarCentres result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Radar Centres</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static RadarCentres getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			RadarCentres result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Radar Centres</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static RadarCentres get(int value) {
		switch (value) {
			case PATTERNS_VALUE: return PATTERNS;
			case PORTS_VALUE: return PORTS;
		}
		return null;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final int value;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String name;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String literal;

	/**
	 * Only this class can construct instances.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private RadarCentres(int value, String name, String literal) {
		this.value = value;
		this.name = name;
		this.literal = literal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getValue() {
	  return value;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
	  return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLiteral() {
	  return literal;
	}

	/**
	 * Returns the literal value of the enumerator, which is its string representation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		return literal;
	}
	
} //RadarCentres
